import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eparse, temporaryFolder, xlsxOf } from '@eparse/testing';
import { ENGINES, newSqlite, statusOf, succeed } from './databases';
import { serve } from './network';

const CSV = 'Part,Count\nBolt,1\nNut,2\n';
/** Holds that text as in/a.csv. */
const ZIP =
  'UEsDBBQAAAAAAKo4l12sEeAPGAAAABgAAAAIAAAAaW4vYS5jc3ZQYXJ0LENvdW50CkJvbHQsMQpOdXQsMgpQSwECFAMUAAAAAACqOJddrBHgDxgAAAAYAAAACAAAAAAAAAAAAAAAgAEAAAAAaW4vYS5jc3ZQSwUGAAAAAAEAAQA2AAAAPgAAAAAA';

function folderOf(files: Record<string, string>, folder = join(temporaryFolder(), 'share')) {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

test.each(ENGINES)('remove takes a renamed folder and a dead URL out of %s, and nothing else', async (_, create) => {
  const database = await create();
  const old = folderOf({ 'a.csv': CSV, 'bad.xlsx': 'PK\x03\x04' });
  const namesake = folderOf({ 'b.csv': CSV }, `${old} 2`);
  const url = `${await serve((_, response) => response.end(CSV))}/c.csv`;
  await eparse(['parse', old, namesake, url, '-o', database]);
  renameSync(old, `${old} renamed`);

  const lines = (verb: string) => [join(old, 'a.csv'), join(old, 'bad.xlsx'), url].map((path) => `${verb} ${path}\n`);
  expect(await succeed('remove', '-o', database, `${old}/`, url, '--dry-run')).toBe(lines('would remove').join(''));
  expect(await succeed('remove', '-o', database, old, url.replace('//', '//ann:pw@'))).toBe(lines('removed').join(''));
  expect(await statusOf(database)).toMatchObject({ files: 1, tables: 1, failures: [] });
  expect(await eparse(['remove', '-o', database, old])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('nothing is stored'),
  });
});

test('remove creates no database', async () => {
  const database = await newSqlite();
  expect(await eparse(['remove', '-o', database, '/share'])).toMatchObject({ status: 1 });
  expect(existsSync(database)).toBe(false);
});

test('a wrong rule stops the command before anything is created, unless rules are turned off', async () => {
  const [folder, database] = [
    folderOf({ 'a.csv': CSV, 'eparse.yaml': '- files: a.csv\n  skipp: true' }),
    await newSqlite(),
  ];
  expect(await eparse(['parse', '.', '-o', database], { cwd: folder })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: eparse.yaml:2: .*skipp/),
  });
  expect(existsSync(database)).toBe(false);
  await succeed('parse', folder, '-o', database, '--no-rules');
});

describe('--strict', () => {
  const rules = '- files: a.csv\n  expect: [Part, Price]\n';

  test.each([['parse'], ['scan', '--tables'], ['partition'], ['report']])('fails %s on a doubt', async (...command) => {
    const file = join(folderOf({ 'a.csv': CSV, 'eparse.yaml': rules }), 'a.csv');
    expect(await eparse([...command, file, '--strict'])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/Bolt|a\.csv/),
      stderr: expect.stringMatching(/"Price".*columns-changed/),
    });
  });

  test('fails on a formula that cannot be calculated, which the status then lists', async () => {
    const [folder, database] = [folderOf({}), await newSqlite()];
    const order = (formula: string) =>
      xlsxOf({
        Order: [
          ['Part', 'Count', 'Amount'],
          ['Bolt', 1, 2],
          ['Nut', 3, { formula }],
        ],
      });
    writeFileSync(join(folder, 'good.xlsx'), await order('B3*2'));
    expect((await eparse(['parse', folder, '-o', database, '--strict'])).status).toBe(0);
    writeFileSync(join(folder, 'random.xlsx'), await order('RAND()'));
    expect((await eparse(['parse', folder, '-o', database, '--strict'])).status).toBe(1);
    expect(await statusOf(database)).toMatchObject({ doubtfulTables: [{ doubts: [{ code: 'uncalculated' }] }] });
  });

  test('fails a crawl every night until the doubt is gone, and still stores the file', async () => {
    const [folder, database] = [folderOf({ 'a.csv': CSV, 'eparse.yaml': rules }), await newSqlite()];
    const crawl = async (...flags: string[]) => (await eparse(['parse', folder, '-o', database, ...flags])).status;
    expect([await crawl('--strict'), await crawl('--strict'), await crawl()]).toEqual([1, 1, 0]);
    expect(await statusOf(database)).toMatchObject({ tables: 1 });
    folderOf({ 'eparse.yaml': rules.replace('Price', 'Count') }, folder);
    expect(await crawl('--strict')).toBe(0);
  });
});

test('every command that reads files reads the members of a zip', async () => {
  const zip = join(temporaryFolder(), 'all.zip');
  writeFileSync(zip, Buffer.from(ZIP, 'base64'));
  for (const command of ['parse', 'scan', 'partition', 'report'])
    expect(await eparse([command, zip])).toMatchObject({ status: 0, stdout: expect.stringContaining('a.csv') });
});
