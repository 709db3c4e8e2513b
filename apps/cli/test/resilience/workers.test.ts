import { EventEmitter, once } from 'node:events';
import { temporaryFolder } from '@eparse/testing';
import postgres from 'postgres';
import { FILE_COUNT, writeCorpus } from './corpus';
import { contentsOf, newPostgres, statusOf, succeed, unbrokenCrawl } from './databases';
import { serve } from './network';
import { start } from './processes';

const CSV = 'Part,Count\nBolt,1\nNut,2\n';

let folder: string;
let database: string;
beforeAll(async () => (folder = await writeCorpus(temporaryFolder())));
beforeEach(async () => (database = await newPostgres()));

const startWorker = () => start(['-o', database, 'worker', '--drain', '--jobs', '1']);

/** Spares a test the wait until the leases of dead workers lapse. */
async function lapseLeases() {
  const sql = postgres(database);
  await sql`update eparse_queue.job set start_after = now() where name = 'leases'`.finally(() => sql.end());
}

/** Queues a URL ahead of the folder, and starts a worker that is then stuck in that job: its request gets no answer. */
async function workerInMidJob() {
  const requests = new EventEmitter();
  const url = `${await serve((_, response) => requests.emit('request') || response.end(CSV))}/slow.csv`;
  await succeed('-o', database, 'enqueue', url);
  await succeed('-o', database, 'enqueue', folder);
  const worker = startWorker();
  await once(requests, 'request');
  return { url, worker };
}

test('three workers, one killed in mid-job, end equal to a single crawl', async () => {
  const { url, worker } = await workerInMidJob();
  const others = [startWorker(), startWorker()];
  await Promise.race(others.map((other) => other.filesDone(2)));
  await worker.kill('SIGKILL');

  for (const { ended } of others) expect(await ended).toEqual({ status: 0, stderr: '' });
  expect(await contentsOf(database)).toEqual(await unbrokenCrawl(url, folder));
  expect(await statusOf(database)).toMatchObject({ files: FILE_COUNT + 1, failures: [] });
});

test('a worker that is stopped leaves its jobs to the next', async () => {
  const { worker } = await workerInMidJob();
  expect(await worker.kill('SIGTERM')).toEqual({ status: 143, stderr: '' });
  expect(await startWorker().ended).toEqual({ status: 0, stderr: '' });
  expect(await statusOf(database)).toMatchObject({ files: FILE_COUNT + 1, failures: [] });
});

test('a file that kills every worker ends up in the status, and takes no other file with it', async () => {
  let worker: ReturnType<typeof start>;
  const url = `${await serve(() => void worker.kill('SIGKILL'))}/fatal.csv`;
  await succeed('-o', database, 'enqueue', url);
  await succeed('-o', database, 'enqueue', folder);

  const statuses = [];
  for (let round = 0; round < 4; round++) {
    statuses.push((await (worker = startWorker()).ended).status);
    await lapseLeases();
  }
  expect(statuses).toEqual([null, null, null, 1]);
  expect(await statusOf(database)).toMatchObject({
    tables: 3 * FILE_COUNT,
    failures: [{ path: url, reason: expect.stringContaining('its worker died') }],
  });
});
