import { readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { attachRules, enqueue, type EnqueueOptions, findFiles, work } from '@eparse/crawler';
import { openPostgresQueue } from '@eparse/db-postgres';
import type { Queue, Store } from '@eparse/store';
import { type PostgresServer, startPostgres } from '@eparse/testing';
import { crawled, lineOf, marksIn, newStore } from './crawling';
import { all, csv, DAMAGED, folderOf, serve, zipOf } from './helpers';

let server: PostgresServer;
let queue: Queue;
let store: Store;
let database: string;

beforeAll(async () => (server = await startPostgres()));
afterAll(() => server.stop());
beforeEach(async () => {
  database = await server.createDatabase();
  [queue, store] = [await openPostgresQueue(database), await newStore()];
});
afterEach(() => queue.close());

async function add(path: string, options?: EnqueueOptions) {
  const found = await findFiles([path], { recursive: true });
  await attachRules(found);
  return enqueue(found.files, queue, { ...options, folders: found.folders });
}

const drained = async (options = {}) =>
  (await all(work(queue, store, { drain: true, jobs: 2, ...options }))).map(lineOf).sort();

test('a worker stores, skips and fails files as a crawl does', async () => {
  const folder = folderOf({ 'a.csv': csv('Bolt'), 'b.xlsx': DAMAGED });
  expect(await add(folder)).toBe(2);
  expect(await drained()).toEqual(['failed b.xlsx', 'stored a.csv']);
  await add(folder);
  expect(await drained()).toEqual(['failed b.xlsx', 'unchanged a.csv']);
  await add(folder, { force: true });
  expect(await drained()).toEqual(['failed b.xlsx', 'stored a.csv']);
  expect(await marksIn(store)).toEqual(['Bolt']);
  expect((await store.status()).failures).toMatchObject([{ path: join(folder, 'b.xlsx') }]);
});

test('a job carries the parse options, but not the password', async () => {
  await add(folderOf({ 'a.csv': csv('Bolt') }), { read: { detector: 'sheet', password: 'secret' } });
  expect((await queue.take(1))[0].read).toEqual({ detector: 'sheet' });
});

test('standard input cannot be queued', () => expect(add('-')).rejects.toMatchObject({ code: 'bad-option' }));

test('a fault that may pass is tried three times', async () => {
  const requests: Record<string, number> = { '/flaky.csv': 0, '/down.csv': 0 };
  const site = await serve(({ url }, response) => {
    response.writeHead(++requests[url!] > 1 && url === '/flaky.csv' ? 200 : 503).end(csv('Bolt'));
  });
  for (const path of Object.keys(requests)) await add(site + path);
  expect(await drained()).toEqual(['failed down.csv', 'stored flaky.csv']);
  expect(requests).toEqual({ '/flaky.csv': 2, '/down.csv': 3 });
  expect((await store.status()).failures).toMatchObject([{ path: `${site}/down.csv`, code: 'download-failed' }]);
});

test('without drain, a worker waits for jobs until it is stopped', async () => {
  const controller = new AbortController();
  const outcomes = work(queue, store, { signal: controller.signal });
  const first = outcomes.next();
  await add(folderOf({ 'a.csv': csv('Bolt') }));
  expect((await first).value).toMatchObject({ status: 'stored' });
  const second = outcomes.next();
  setTimeout(() => controller.abort(), 100);
  expect((await second).done).toBe(true);
});

describe('files out of reach', () => {
  const shareOf = () => folderOf({ 'a.csv': csv('A'), 'b.csv': csv('B'), 'sub/c.csv': csv('C'), 'NOT MOUNTED': '' });
  const moveFiles = (from: string, to: string) => {
    for (const name of readdirSync(from)) if (name !== 'NOT MOUNTED') renameSync(join(from, name), join(to, name));
  };

  test('a worker that lacks the share gives its jobs back and stops, however often it is started', async () => {
    const [share, elsewhere] = [shareOf(), folderOf({})];
    await add(share);
    moveFiles(share, elsewhere);
    for (let start = 0; start < 4; start++) {
      await expect(drained({ jobs: 1 })).rejects.toThrow('gives its jobs back');
      await queue.close();
      queue = await openPostgresQueue(database);
    }
    expect(await store.status()).toMatchObject({ failures: [] });

    moveFiles(elsewhere, share);
    expect(await drained()).toEqual(['stored a.csv', 'stored b.csv', 'stored c.csv']);
  });

  test('a deleted subfolder only fails its own files', async () => {
    const share = shareOf();
    await add(share);
    rmSync(join(share, 'sub'), { recursive: true });
    expect(await drained()).toEqual(['failed c.csv', 'stored a.csv', 'stored b.csv']);
  });

  test('with failMissing, the jobs of a folder that is gone end as failures', async () => {
    const folder = folderOf({ 'a.csv': csv('A') });
    await add(folder);
    rmSync(folder, { recursive: true });
    expect(await drained({ failMissing: true })).toEqual(['failed a.csv']);
  });
});

test("a worker reads a zip's members, and downloads a zip once for all of them", async () => {
  let requests = 0;
  const remote = zipOf({ 'c.csv': csv('C'), 'd.csv': csv('D') });
  const site = await serve((_, response) => (requests++, response.end(remote)));
  expect(await add(join(folderOf({ 'all.zip': zipOf({ 'in/a.csv': csv('A') }) }), 'all.zip'))).toBe(1);
  expect(await add(`${site}/all.zip`)).toBe(2);
  expect(await drained()).toEqual(['stored a.csv', 'stored c.csv', 'stored d.csv']);
  expect(await marksIn(store)).toEqual(['A', 'C', 'D']);
  expect(requests).toBe(2);
});

test('a worker obeys the rules, and leaves the fingerprint that a crawl would', async () => {
  const rules = `- { files: a.csv, options: { missingValues: [Bolt], dateOrder: dmy }, sheet: '*' }`;
  const folder = folderOf({ 'a.csv': csv('Bolt'), 'b.csv': csv('Bolt'), 'eparse.yaml': rules });
  await add(folder);
  await drained();
  expect((await marksIn(store)).filter((mark) => mark === 'Bolt')).toHaveLength(1);
  expect(await crawled(store, folder)).toEqual(['unchanged a.csv', 'unchanged b.csv']);
});
