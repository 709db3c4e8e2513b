import fs, { renameSync, rmSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { crawl, findFiles, type FindOptions } from '@eparse/crawler';
import type { Store } from '@eparse/store';
import { crawled, lineOf, marksIn, newStore } from './crawling';
import { all, csv, DAMAGED, folderOf, write } from './helpers';

let store: Store;
let top: string;
let drive: string;

beforeEach(async () => {
  store = await newStore();
  top = folderOf({ 'drive/a.csv': csv('A'), 'drive/sub/b.csv': csv('B'), 'drive 2/c.csv': csv('C') });
  drive = join(top, 'drive');
  await crawled(store, top);
});

afterEach(() => jest.restoreAllMocks());

const remove = (...paths: string[]) => paths.forEach((path) => rmSync(join(top, path), { recursive: true }));

const pruned = async (paths: string | string[], options: FindOptions = {}) =>
  (await crawled(store, paths, { ...options, prune: true })).filter((line) => line.includes('pruned'));

test('it removes the files that are gone from the crawled folders, and only on request', async () => {
  remove('drive/sub', 'drive 2/c.csv');
  await crawled(store, drive);
  expect(await marksIn(store)).toEqual(['A', 'B', 'C']);
  expect(await pruned(drive)).toEqual(['pruned b.csv']);
  expect(await marksIn(store)).toEqual(['A', 'C']);
});

test('a file that was moved is stored under its new path only', async () => {
  renameSync(join(drive, 'a.csv'), join(drive, 'z.csv'));
  expect(await pruned(drive)).toEqual(['pruned a.csv']);
  expect(await marksIn(store)).toEqual(['A', 'B', 'C']);
});

test('a failed file that is gone leaves the status', async () => {
  await crawled(store, write(drive, { 'bad.xlsx': DAMAGED }));
  remove('drive/bad.xlsx');
  expect(await pruned(drive)).toEqual(['pruned bad.xlsx']);
  expect((await store.status()).failures).toEqual([]);
});

test.each<FindOptions>([{ recursive: false }, { exclude: ['sub'] }, { include: ['a.*'] }])(
  'with %j, it leaves what was not searched',
  async (options) => {
    remove('drive/sub/b.csv');
    expect(await pruned(drive, options)).toEqual([]);
  },
);

test('a named file prunes nothing beside it', async () => {
  remove('drive/sub');
  expect(await pruned(join(drive, 'a.csv'))).toEqual([]);
});

test('nothing is pruned while a folder is missing', async () => {
  remove('drive/a.csv', 'drive 2');
  expect(await pruned([drive, join(top, 'drive 2')])).toEqual(['not-pruned drive 2']);
  expect(await marksIn(store)).toEqual(['A', 'B', 'C']);
});

test('nothing is pruned while a folder is unreadable', async () => {
  remove('drive/a.csv');
  const { readdirSync } = fs;
  jest.spyOn(fs, 'readdirSync').mockImplementation((path, options) => {
    if (basename(String(path)) !== 'sub') return readdirSync(path, options);
    throw Object.assign(new Error('EIO: i/o error, scandir'), { code: 'EIO' });
  });
  expect(await pruned(drive)).toEqual(['not-pruned sub']);
  expect(await marksIn(store)).toEqual(['A', 'B', 'C']);
});

test('the files behind a broken link are kept', async () => {
  remove('drive/sub');
  symlinkSync('unplugged', join(drive, 'sub'));
  expect(await pruned(drive)).toEqual(['not-pruned sub']);
});

test('a folder that was emptied is pruned, but not one whose drive is gone', async () => {
  remove('drive/a.csv', 'drive/sub');
  const { statSync } = fs;
  const onOtherDevice = jest
    .spyOn(fs, 'statSync')
    .mockImplementation((path, options) => Object.assign(statSync(path, options)!, { dev: -1n }));
  expect(await pruned(drive)).toEqual(['not-pruned drive']);
  onOtherDevice.mockRestore();
  expect(await pruned(drive)).toEqual(['pruned a.csv', 'pruned b.csv']);
});

test('a share that drops during a crawl loses no record, in that crawl or the next', async () => {
  const found = await findFiles([drive], { recursive: true });
  remove('drive/a.csv', 'drive/sub');
  expect((await all(crawl(found, store, { prune: true }))).map(lineOf)).toEqual(['failed a.csv', 'failed b.csv']);
  expect(await pruned(drive)).toEqual(['not-pruned drive']);
  expect(await marksIn(store)).toEqual(['A', 'B', 'C']);
});

describe('on another device', () => {
  const remount = () => {
    const { statSync } = fs;
    jest
      .spyOn(fs, 'statSync')
      .mockImplementation((path, options) => Object.assign(statSync(path, options)!, { dev: 0n }));
  };

  test('a mount point that holds only a stray file is not pruned', async () => {
    remove('drive/a.csv', 'drive/sub');
    write(drive, { 'NOT MOUNTED': '' });
    remount();
    expect(await pruned(drive)).toEqual(['not-pruned drive']);
  });

  test('a share that was mounted anew is pruned', async () => {
    // Until a file's times have settled, each crawl stamps it again.
    await setTimeout(150);
    await crawled(store, drive);
    remove('drive/sub/b.csv');
    remount();
    expect(await pruned(drive)).toEqual(['pruned b.csv']);
  });
});
