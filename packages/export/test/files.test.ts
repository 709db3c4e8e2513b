import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { temporaryFolder } from '@eparse/testing';
import fc from 'fast-check';
import { StagedFile } from '@eparse/files';
import { holdsForAll, hostileText, tableOf } from '../../serializer/test/tables';
import { openOutput, OUTPUT_FORMATS, writeTables } from '../src/internal';

import { newPath } from './readers';

const ROWS = [
  ['Part', 'Count'],
  ['Bolt', 40],
];
const CSV = 'Part,Count\nBolt,40\n';
const table = tableOf(ROWS);
const read = (path) => readFileSync(path, 'utf8');

function oldFile(name) {
  const path = newPath(name);
  writeFileSync(path, 'old');
  return path;
}
const expectUntouched = (path) => expect([read(path), readdirSync(dirname(path))]).toEqual(['old', [basename(path)]]);

afterEach(() => jest.restoreAllMocks());

describe.each(OUTPUT_FORMATS)('%s leaves the old file', (format) => {
  test('when the source of the records fails', async () => {
    const path = oldFile('out');
    function* failing() {
      for (let id = 0; id < 5000; id++) yield { id };
      throw new Error('the database is gone');
    }
    await expect((await openOutput(path, { format })).writeRecords(failing())).rejects.toThrow('the database is gone');
    expectUntouched(path);
  });

  test('when the disk is full', async () => {
    const path = oldFile('out');
    jest.spyOn(StagedFile.prototype, 'write').mockRejectedValue(new Error('the disk is full'));
    const long = tableOf([['n'], ...Array.from({ length: 20_000 }, (_, n) => [n])]);
    await expect(writeTables(path, [long], { format })).rejects.toThrow('the disk is full');
    expectUntouched(path);
  });
});

test('no table leaves the old file, with a warning', async () => {
  const path = oldFile('out.csv');
  expect(await writeTables(path, [])).toMatchObject({ files: [], warnings: [{ code: 'nothing-written' }] });
  expectUntouched(path);
});

test('a process that exits early leaves no temporary file', () => {
  const path = oldFile('out.csv');
  execFileSync(
    process.execPath,
    ['-e', 'require("./dist").openOutput(process.argv[1]).then(() => process.exit())', path],
    {
      cwd: join(__dirname, '..'),
    },
  );
  expectUntouched(path);
});

test('a replaced file keeps its mode, and a link to it stays a link', async () => {
  const [path, link] = [oldFile('out.csv'), newPath('link.csv')];
  chmodSync(path, 0o640);
  symlinkSync(path, link);
  await writeTables(link, [table]);
  expect([read(path), statSync(path).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([CSV, 0o640, true]);
});

test('missing folders are made, and removed again on a failure', async () => {
  const folder = temporaryFolder();
  await expect(writeTables(join(folder, 'a/b/out.csv'), [table, table])).rejects.toMatchObject({
    code: 'several-tables',
  });
  expect(readdirSync(folder)).toEqual([]);
  await writeTables(join(folder, 'a/b/out.CSV'), [table]);
  expect(read(join(folder, 'a/b/out.CSV'))).toBe(CSV);
});

test('a bad path is explained', async () => {
  await expect(openOutput(newPath('out.dat'))).rejects.toThrow(/out.dat: the extension names no format. Give `format`/);
  await expect(openOutput(join(oldFile('file'), 'out.csv'))).rejects.toThrow('a part of the path is a file');
});

describe('an input is never overwritten', () => {
  const linked = (link) => (input) => {
    const path = newPath('out.csv');
    link(input, path);
    return path;
  };
  test.each([
    ['by its path', (input) => input],
    ['by another spelling', (input) => `${dirname(input)}/../${basename(dirname(input))}/in.csv`],
    ['through a symbolic link', linked(symlinkSync)],
    ['through a hard link', linked(linkSync)],
    ['through a linked folder', (input) => join(linked(symlinkSync)(dirname(input)), 'in.csv')],
  ])('%s', async (_, pathTo) => {
    const input = oldFile('in.csv');
    const path = pathTo(input);
    await expect(openOutput(path, { inputs: [input] })).rejects.toThrow('it is an input');
    await expect(writeTables(path, [tableOf(ROWS, { file: input })])).rejects.toThrow('it is an input');
    expectUntouched(input);
  });

  test('by a file of a folder', async () => {
    const input = oldFile('Stock.csv');
    const { files } = await writeTables(dirname(input), [table], { inputs: [input] });
    expect([read(input), files.map((file) => basename(file))]).toEqual(['old', ['Stock-2.csv']]);
  });
});

describe('a folder', () => {
  async function namesIn(tables, options) {
    const folder = `${newPath('out')}/`;
    const { files } = await writeTables(folder, tables, options);
    const names = files.map((file) => basename(file));
    expect(readdirSync(folder).sort()).toEqual(names.toSorted());
    return names;
  }

  test('gets a file for each table', async () => {
    const named = [
      ['in/a b.xlsx', 'Sales: Q1'],
      ['other/a b.xlsx', 'SALES Q1'],
      [null, '../..'],
      [null, 'con'],
      [null, '売上'],
    ];
    expect(await namesIn(named.map(([file, name]) => tableOf(ROWS, { file, name })))).toEqual([
      ...['a_b-Sales_Q1.csv', 'a_b-SALES_Q1-2.csv', 'table.csv', 'con_.csv', '売上.csv'],
    ]);
  });

  test('in any format, or one for the combined table', async () => {
    expect(await namesIn([table, table], { format: 'xlsx' })).toEqual(['Stock.xlsx', 'Stock-2.xlsx']);
    expect(await namesIn([table, table], { format: 'parquet', combine: true })).toEqual(['combined.parquet']);
  });

  test('with names that are safe whatever the tables are called', () =>
    holdsForAll(
      fc.array(hostileText(), { minLength: 5, maxLength: 10 }),
      async (texts) => {
        const names = await namesIn(
          texts.map((text, index) => tableOf(ROWS, { name: text.repeat(1 + 90 * (index % 2)) })),
        );
        expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(texts.length);
        for (const name of names) expect(name).toMatch(/^(?!-)[\p{L}\p{M}\p{N}_-]+\.csv$/u);
      },
      10,
    ));
});

test("writing text loads no other format's library", () => {
  const script = `require('./dist').writeTables(process.argv[1], []).then(() => console.log(Object.keys(require.cache).join()))`;
  const loaded = execFileSync(process.execPath, ['-e', script, newPath('out.json')], {
    cwd: join(__dirname, '..'),
    encoding: 'utf8',
  });
  expect(loaded).toContain('serializer');
  expect(loaded).not.toMatch(/exceljs|hyparquet|jszip|string-width/);
});
