import fs, { openSync, readFileSync, utimesSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import threads from 'node:worker_threads';
import { EparseError, readTables } from '@eparse/core';
import { crawl, findFiles } from '@eparse/crawler';
import type { Store } from '@eparse/store';
import { xlsxOf } from '@eparse/testing';
import { crawled, lineOf, marksIn, newStore, outcomesOf } from './crawling';
import { all, csv, DAMAGED, folderOf, serve, write } from './helpers';

let store: Store;
let folder: string;

beforeEach(async () => {
  store = await newStore();
  folder = folderOf({ 'a.csv': csv('Bolt'), 'b.csv': csv('Rod') });
});

afterEach(() => jest.restoreAllMocks());

/** Until then, a new file's times prove nothing. */
const clockTick = () => setTimeout(150);

describe('a re-run', () => {
  test('skips unchanged files without reading one or starting a thread', async () => {
    await clockTick();
    expect(await crawled(store, folder)).toEqual(['stored a.csv', 'stored b.csv']);
    const before = await all(store.query());
    const spies = [jest.spyOn(threads, 'Worker'), jest.spyOn(fs, 'createReadStream')];

    expect(await crawled(store, relative(process.cwd(), folder))).toEqual(['unchanged a.csv', 'unchanged b.csv']);
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
    expect(await all(store.query())).toEqual(before);
  });

  test('reads a file that was only touched, once', async () => {
    await crawled(store, folder);
    write(folder, { 'a.csv': csv('Bolt') });
    await clockTick();
    expect(await crawled(store, folder)).toEqual(['unchanged a.csv', 'unchanged b.csv']);
    const reads = jest.spyOn(fs, 'createReadStream');
    await crawled(store, folder);
    expect(reads).not.toHaveBeenCalled();
  });

  test('replaces a changed file, also one that kept its size and time', async () => {
    const backdate = () => utimesSync(join(folder, 'a.csv'), 1e9, 1e9);
    backdate();
    await clockTick();
    await crawled(store, folder);
    write(folder, { 'a.csv': csv('Belt') });
    backdate();
    await clockTick();
    expect(await crawled(store, folder)).toEqual(['stored a.csv', 'unchanged b.csv']);
    expect(await marksIn(store)).toEqual(['Belt', 'Rod']);
  });

  test.each([
    [{ force: true }, 'stored'],
    [{ read: { detector: 'corners' } }, 'stored'],
    [{ read: { headerRows: 0 } }, 'stored'],
    [{ read: { detector: 'layout', skipHidden: false, range: undefined } }, 'unchanged'],
    [{ read: { password: 'secret', maxCells: 1000 }, jobs: 1 }, 'unchanged'],
  ] as const)('with %j: %s', async (options, status) => {
    await crawled(store, folder);
    expect(await crawled(store, folder, options)).toEqual([`${status} a.csv`, `${status} b.csv`]);
    expect(await marksIn(store)).toEqual(['Bolt', 'Rod']);
  });

  test('knows a URL by its address without the password, and by its content', async () => {
    let mark = 'Bolt';
    const url = `${await serve((_, response) => response.end(csv(mark)))}/a.csv`;
    await crawled(store, url.replace('//', '//ann:secret@'));
    expect(await crawled(store, url)).toEqual(['unchanged a.csv']);
    mark = 'Belt';
    expect(await crawled(store, url)).toEqual(['stored a.csv']);
    expect(await all(store.query({ row: 1, column: 0 }))).toMatchObject([{ value: 'Belt', f_path: url }]);
  });

  test('takes standard input for a new file each time', async () => {
    for (const mark of ['Bolt', 'Bolt']) await crawled(store, '-', { stdin: Readable.from([csv(mark)]) });
    expect(await marksIn(store)).toEqual(['Bolt', 'Bolt']);
  });

  test("takes a shell's <(command) for a new file too, though its path repeats", async () => {
    const descriptor = openSync(join(folder, 'a.csv'), 'r');
    await crawled(store, `/dev/fd/${descriptor}`);
    write(folder, { 'a.csv': csv('Belt') });
    await crawled(store, `/dev/fd/${descriptor}`).finally(() => fs.closeSync(descriptor));
    expect(await marksIn(store)).toEqual(['Belt', 'Bolt']);
  });
});

test.each([
  ['a form', '<html><form><input type=password></form></html>'],
  ['a page that gives no sign of it', '<html><body><div id=app></div></body></html>'],
])('a URL that now asks for a sign-in with %s fails, and keeps its records', async (_, page) => {
  let answer = csv('Bolt');
  const url = `${await serve((_, response) => response.end(answer))}/export`;
  await crawled(store, url);
  answer = page;
  expect(await crawled(store, url)).toEqual(['failed export']);
  expect(await marksIn(store)).toEqual(['Bolt']);
  expect((await store.status()).failures).toMatchObject([{ path: url, reason: expect.stringContaining('sign-in') }]);
});

test('files of one name in two folders are both kept', async () => {
  await crawled(store, [folder, folderOf({ 'a.csv': csv('Pin') })]);
  expect(await marksIn(store)).toEqual(['Bolt', 'Pin', 'Rod']);
});

test('a file that now fails keeps its old records, and is in the status until it is mended', async () => {
  await crawled(store, folder);
  write(folder, { 'a.csv': DAMAGED });
  for (let run = 0; run < 2; run++) expect(await crawled(store, folder)).toEqual(['failed a.csv', 'unchanged b.csv']);
  expect(await marksIn(store)).toEqual(['Bolt', 'Rod']);
  expect((await store.status()).failures).toMatchObject([{ path: join(folder, 'a.csv'), code: 'truncated' }]);

  write(folder, { 'a.csv': csv('Bolt') });
  await crawled(store, folder);
  expect((await store.status()).failures).toEqual([]);
});

test.each([{ sheets: ['one'] }, { sheets: [0] }, { table: 'part' }, { range: 'One!A1:B3' }])(
  'a parse narrowed by %j replaces only what it covers and is not repeated, and the next full crawl does the file again',
  async (read) => {
    const rowsOf = (header: string, mark: string) => [
      [header, 'Count'],
      [mark, 1],
      ['Nut', 2],
    ];
    const bookOf = (age: string) => xlsxOf({ One: rowsOf('Part', `${age} 1`), Two: rowsOf('Tool', `${age} 2`) });
    const books = folderOf({ 'book.xlsx': await bookOf('old') });
    await crawled(store, books);
    write(books, { 'book.xlsx': await bookOf('new') });

    await crawled(store, books, { read });
    expect(await marksIn(store)).toEqual(['new 1', 'old 2']);
    expect(await crawled(store, books, { read })).toEqual(['unchanged book.xlsx']);
    expect(await crawled(store, books)).toEqual(['stored book.xlsx']);
    expect(await marksIn(store)).toEqual(['new 1', 'new 2']);
  },
);

test('migrated records of the same name stay, with a warning on each crawl, until they are replaced', async () => {
  const source = await newStore();
  await crawled(source, folderOf({ 'a.csv': csv('Migrated') }));
  await store.addRecords((await all(source.query())).map((record) => ({ ...record, f_path: null })));

  const warnings = [{ code: 'migrated-namesake', message: expect.stringContaining('replaceMigrated') }];
  for (const status of ['stored', 'unchanged'])
    expect(await outcomesOf(store, folder, { prune: true })).toMatchObject([{ status, warnings }, { warnings: [] }]);
  expect(await marksIn(store)).toEqual(['Bolt', 'Migrated', 'Rod']);

  expect(await crawled(store, folder, { replaceMigrated: true })).toEqual(['stored a.csv', 'unchanged b.csv']);
  expect(await marksIn(store)).toEqual(['Bolt', 'Rod']);
});

test('an abort leaves whole files, prunes nothing, and the next crawl resumes', async () => {
  const controller = new AbortController();
  const lines = [];
  await crawled(store, write(folder, { 'gone.csv': csv('Pin') }), { include: ['gone.csv'] });
  fs.rmSync(join(folder, 'gone.csv'));
  const removals = jest.spyOn(store, 'remove');
  for await (const outcome of crawl(await findFiles([folder]), store, { signal: controller.signal, prune: true })) {
    lines.push(lineOf(outcome));
    controller.abort();
  }
  expect(lines).toEqual(['stored a.csv']);
  expect(removals).not.toHaveBeenCalled();
  expect(await crawled(store, folder)).toEqual(['unchanged a.csv', 'stored b.csv']);
});

describe('a write that is refused', () => {
  const refusal = new EparseError('write-failed', 'the disk is full.', { file: 'cells.db' });

  test('fails its file alone', async () => {
    jest.spyOn(store, 'save').mockRejectedValueOnce(refusal);
    expect(await crawled(store, folder)).toEqual(['failed a.csv', 'stored b.csv']);
    expect((await store.status()).failures).toMatchObject([{ reason: 'not stored in cells.db: the disk is full.' }]);
  });

  test('ends the crawl if it cannot even be noted', async () => {
    jest.spyOn(store, 'save').mockRejectedValue(refusal);
    jest.spyOn(store, 'recordFailure').mockRejectedValue(new Error('a later fault'));
    await expect(crawled(store, folder)).rejects.toBe(refusal);
  });

  test('ends the crawl if it is the fifth in a row', async () => {
    for (const name of 'cdefghij') write(folder, { [`${name}.csv`]: readFileSync(join(folder, 'a.csv')) });
    const saves = jest.spyOn(store, 'save').mockRejectedValue(refusal);
    await expect(crawled(store, folder)).rejects.toThrow('5 failed writes in a row');
    // The fifth is in the third group of files, which ends with the seventh.
    expect(saves.mock.calls.length).toBeLessThanOrEqual(7);
  });
});

test('threads make what a save inserts, of small files and of a large one, as the writer itself would', async () => {
  const rows = Array.from({ length: 5100 }, (_, row) => [`part ${row}`, ...Array(99).fill(row % 3 ? '' : row)].join());
  const header = ['Part', ...Array.from({ length: 99 }, (_, column) => 1925 + column)].join();
  write(folder, { 'large.csv': [header, ...rows].join('\n') });
  const spy = jest.spyOn(store, 'save');
  await crawled(store, folder);
  expect(spy.mock.calls.map(([, , { batches }]) => Symbol.asyncIterator in batches)).toEqual([false, false, true]);

  const plain = await newStore();
  for (const name of ['a.csv', 'b.csv', 'large.csv'])
    await plain.save(join(folder, name), (await readTables(join(folder, name))).tables);
  const query = `select count(*), sum(value * length(row_label || cell) * period) from facts
    union all select count(*), sum(length(body || labels || heading) * rowid) from eparse_search`;
  const { rows: sums } = await store.select(query, { timeoutMs: 60_000 });
  expect(sums[0][0]).toBeGreaterThan(160_000);
  expect(sums).toEqual((await plain.select(query, { timeoutMs: 60_000 })).rows);
});

test("`force` accepts a file's changed columns, and its warnings are stored", async () => {
  folder = folderOf({
    '1.csv': 'Part,Qty\nbolt,1\nnut,2\n',
    '2.csv': 'Part,Qty,Weight\nbolt,a few,5\nnut,2,6\nrod,9,3\n',
  });
  const doubted = async () =>
    (await store.status()).doubtfulTables.flatMap(({ doubts }) => doubts.map(({ code }) => code));
  await crawled(store, folder, { into: 'parts' });
  expect(await doubted()).toContain('columns-changed');
  await crawled(store, join(folder, '2.csv'), { into: 'parts', force: true });
  expect(await doubted()).not.toContain('columns-changed');
  expect((await store.status()).warnings).toMatchObject([{ file: join(folder, '2.csv'), code: 'value-does-not-fit' }]);
});

test('a stored table comes with the reasons for its roles', async () => {
  folder = folderOf({ 'a.csv': 'Town,2023,2024\nOakby,41,43\nElmby,77,70\nTotal,118,113\n' });
  expect(await outcomesOf(store, folder)).toMatchObject([
    { tables: [{ reasons: [expect.stringMatching(/^row 4: total: /)] }] },
  ]);
});
