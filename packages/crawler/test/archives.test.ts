import { readdirSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { findFiles, type FindOptions, readFiles, removeFiles } from '@eparse/crawler';
import type { Store } from '@eparse/store';
import { xlsxOf } from '@eparse/testing';
import { crawled, marksIn, newStore, outcomesOf } from './crawling';
import { all, csv, DAMAGED, folderOf, serve, write, zipOf } from './helpers';

let store: Store;
let folder: string;
let zip: string;

const MEMBERS = { 'in/a.csv': csv('A'), 'b.csv': csv('B'), 'read me.txt': 'Hello', '__MACOSX/._b.csv': 'x' };

beforeEach(async () => {
  store = await newStore();
  folder = folderOf({ 'all.zip': zipOf(MEMBERS), 'c.csv.gz': gzipSync(csv('C')), 'log.txt.gz': gzipSync('x') });
  zip = join(folder, 'all.zip');
});

const listed = async (path: string, options?: FindOptions) =>
  (await findFiles([path], options)).files.map(({ location }) => relative(folder, location));

test('what is listed', async () => {
  expect(await listed(zip)).toEqual(['all.zip/b.csv', 'all.zip/in/a.csv']);
  expect(await listed(zip, { exclude: ['in'] })).toEqual(['all.zip/b.csv']);
  expect(await listed(zip, { include: ['*.txt'] })).toEqual(['all.zip/read me.txt']);
  expect(await listed(join(zip, 'in'))).toEqual(['all.zip/in/a.csv']);
  expect(await listed(join(zip, 'read me.txt'))).toEqual(['all.zip/read me.txt']);
  expect((await findFiles([join(zip, 'z.csv')])).errors).toMatchObject([{ code: 'not-found' }]);

  expect(await listed(folder)).toEqual([]);
  expect(await listed(folder, { archives: true })).toEqual(['all.zip/b.csv', 'all.zip/in/a.csv', 'c.csv.gz']);
  expect(await listed(folder, { archives: true, include: ['[ac].csv'] })).toEqual(['all.zip/in/a.csv', 'c.csv.gz']);
  expect(await listed(folder, { archives: true, include: ['*.zip'] })).toEqual(['all.zip/b.csv', 'all.zip/in/a.csv']);
  expect(await listed(folder, { archives: true, exclude: ['*.zip'] })).toEqual(['c.csv.gz']);
});

test.each([
  ['Shift JIS', '売上表.csv', '94848fe3955c', undefined],
  ['DOS 866', 'Продажи.csv', '8fe0aea4a0a6a8', undefined],
  ['DOS 850', 'Köln.csv', '4b946c6e', undefined],
  ['GBK, as the option says', '表.csv', 'b1ed', 'gbk'],
])('a name in %s is kept', async (_, name, hex, encoding) => {
  const raw = Buffer.from(hex, 'hex');
  const mark = 'X'.repeat(raw.length);
  const bytes = Buffer.from(zipOf({ [`${mark}.csv`]: csv('A') })).toString('latin1');
  write(folder, { 'all.zip': Buffer.from(bytes.replaceAll(mark, raw.toString('latin1')), 'latin1') });
  const { files, archives } = await findFiles([zip], { read: { encoding } });
  expect(files.map(({ member }) => member.path)).toEqual([name]);
  expect(archives[0].warnings.map(({ code }) => code)).toEqual(encoding ? [] : ['ambiguous-encoding']);
  expect(await all(readFiles(files, { jobs: 1, read: { encoding } }))).toMatchObject([
    { extraction: { format: 'csv' } },
  ]);
});

test('a workbook is read as one, inside a zip and under the name of one', async () => {
  const book = await xlsxOf({
    One: [
      ['Part', 'Count'],
      ['Bolt', 1],
      ['Nut', 2],
    ],
  });
  write(folder, { 'book.zip': book, 'all.zip': zipOf({ 'Übersicht.xlsx': book }) });
  const { files } = await findFiles([join(folder, 'book.zip'), zip]);
  expect(await all(readFiles(files, { jobs: 1 }))).toMatchObject([
    { extraction: { format: 'xlsx', file: join(folder, 'book.zip') } },
    { extraction: { format: 'xlsx', file: join(zip, 'Übersicht.xlsx') } },
  ]);
});

test('a re-run parses the members that changed, and prunes those that are gone', async () => {
  const options = { archives: true, recursive: false, prune: true };
  expect(await crawled(store, folder, options)).toEqual(['stored b.csv', 'stored a.csv', 'stored c.csv.gz']);
  write(folder, { 'all.zip': zipOf({ 'b.csv': csv('B'), 'd.csv': csv('D') }) });
  expect(await crawled(store, folder, options)).toEqual([
    'unchanged b.csv',
    'stored d.csv',
    'unchanged c.csv.gz',
    'pruned a.csv',
  ]);
  expect(readdirSync(folder)).toHaveLength(3);

  rmSync(zip);
  expect(await crawled(store, folder, options)).toEqual(['unchanged c.csv.gz', 'pruned b.csv', 'pruned d.csv']);
  expect(await marksIn(store)).toEqual(['C']);
});

test('the members of a zip that was not opened are not pruned, and its failure ends when it is mended', async () => {
  await crawled(store, zip);
  expect(await crawled(store, folder, { prune: true })).toEqual([]);
  write(folder, { 'all.zip': DAMAGED });
  expect(await crawled(store, folder, { prune: true, archives: true, exclude: ['*.gz'] })).toEqual(['failed all.zip']);
  expect(await marksIn(store)).toEqual(['A', 'B']);

  write(folder, { 'all.zip': zipOf(MEMBERS) });
  expect(await crawled(store, zip)).toEqual(['unchanged b.csv', 'unchanged a.csv']);
  expect((await store.status()).failures).toEqual([]);
});

test('a zip at a URL is downloaded once, and is pruned and removed as any other', async () => {
  let [content, requests] = [zipOf({ 'a.csv': csv('A'), '50% #1.csv': csv('B') }), 0];
  const site = await serve((_, response) => (requests++, response.end(content)));
  const url = `${site}/all.zip?v=1`;
  await crawled(store, url);
  expect(requests).toBe(1);

  content = zipOf({ '50% #1.csv': csv('B') });
  await crawled(store, url, { prune: true });
  expect(await all(store.query({ row: 1, column: 0 }))).toMatchObject([{ f_name: '50% #1.csv' }]);
  expect(await all(removeFiles([url], store))).toEqual([
    { status: 'removed', path: `${site}/all.zip/50%25 %231.csv?v=1` },
  ]);
});

test('a name cannot leave its zip, and a name that repeats is kept twice', async () => {
  write(folder, {
    'all.zip': zipOf({ '../a.csv': csv('A'), '/b.csv': csv('B'), './b.csv': csv('C'), 'x\\d.csv': '' }),
  });
  expect(await listed(zip)).toEqual(['all.zip/__/a.csv', 'all.zip/b (2).csv', 'all.zip/b.csv', 'all.zip/x/d.csv']);
});

test('each member that cannot be read fails alone, with its cause', async () => {
  const padded = (mark: string, bytes: number) => csv(mark).padEnd(bytes, '\n');
  const bytes = Buffer.from(
    zipOf(
      {
        '1 bomb.csv': padded('Bomb', 5000),
        '2 broken.csv': csv('Broken'),
        '3 inner.zip': zipOf(MEMBERS),
        '4 good.csv': padded('Good', 600),
        '5 one too many.csv': padded('Late', 600),
      },
      { level: 0 },
    ),
  );
  bytes.write('Brokem', bytes.indexOf('Broken'));
  const packed = { 'bomb.csv.gz': gzipSync(padded('Bomb', 5000)), 'cut.csv.gz': gzipSync(csv('C')).subarray(0, 25) };
  const top = folderOf({ 'all.zip': bytes, ...packed, 'inner.tar.gz': gzipSync('x') });

  const outcomes = await outcomesOf(store, top, { archives: true, read: { maxUnzippedBytes: 1000 } });
  expect(outcomes.map((outcome) => ('error' in outcome ? outcome.error.reason : outcome.status))).toEqual(
    [
      /^the file is over the limit/,
      /checksum/,
      /inside an archive/,
      /stored/,
      /^its zip, with this file, is over the limit/,
      /over the limit/,
      /cut short/,
      /inside an archive/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});
