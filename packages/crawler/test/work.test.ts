import { join } from 'node:path';
import { enqueue, type EnqueueOptions, findFiles, work } from '@eparse/crawler';
import { openPostgresQueue } from '@eparse/db-postgres';
import type { Queue, Store } from '@eparse/store';
import { type PostgresServer, startPostgres } from '@eparse/testing';
import { lineOf, marksIn, newStore } from './crawling';
import { all, csv, DAMAGED, folderOf, serve } from './helpers';

let server: PostgresServer;
let queue: Queue;
let store: Store;

beforeAll(async () => (server = await startPostgres()));
afterAll(() => server.stop());
beforeEach(async () => ([queue, store] = [await openPostgresQueue(await server.createDatabase()), await newStore()]));
afterEach(() => queue.close());

const add = async (path: string, options?: EnqueueOptions) => enqueue((await findFiles([path])).files, queue, options);

const drained = async () => (await all(work(queue, store, { drain: true, jobs: 2 }))).map(lineOf).sort();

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
