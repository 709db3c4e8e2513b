import type { Queue } from '@eparse/store';
import { type PostgresServer, startPostgres } from '@eparse/testing';
import postgres from 'postgres';
import { openPostgresQueue } from '../src';

let server: PostgresServer;
let url: string;
let queues: Queue[];

beforeAll(async () => (server = await startPostgres()));
afterAll(() => server.stop());
beforeEach(async () => ([url, queues] = [await server.createDatabase(), []]));
afterEach(() => Promise.all(queues.map((queue) => queue.close())));

async function open() {
  const queue = await openPostgresQueue(url);
  queues.push(queue);
  return queue;
}

async function run(statement: string) {
  const sql = postgres(url);
  return [...(await sql.unsafe(statement).finally(() => sql.end()))];
}

const jobsOf = (...locations: string[]) => locations.map((location) => ({ location, read: {} }));

const cutOffWorkers = () =>
  run(`select pg_terminate_backend(pid, 60000) from pg_locks where locktype = 'advisory' group by pid`);

async function takeSome(queue: Queue, count: number) {
  for (;;) {
    const jobs = await queue.take(count);
    if (jobs.length > 0) return jobs;
    await queue.changed();
  }
}

test('jobs come back as they were added, oldest first', async () => {
  const queue = await open();
  const job = { location: '/é "x" \\ $1.xlsx', read: { sheets: ['One', 2] }, force: true };
  await queue.add([job]);
  await queue.add(jobsOf('/b'));
  expect(await queue.take(5)).toEqual([
    { ...job, id: expect.any(String), failedTries: 0 },
    expect.objectContaining({ location: '/b' }),
  ]);
});

test('a job is not added while the same one waits, but is while it is being done', async () => {
  const queue = await open();
  await queue.add([...jobsOf('/a', '/a'), { location: '/a', read: {}, force: true }]);
  await queue.add(jobsOf('/a'));
  expect(await queue.take(5)).toHaveLength(2);
  await queue.add(jobsOf('/a'));
  expect(await queue.take(5)).toHaveLength(1);
});

test('workers that start together on a new database share the jobs, each given out once', async () => {
  const workers = await Promise.all([open(), open(), open(), open()]);
  const locations = Array.from({ length: 40 }, (_, at) => `/${at}`);
  await workers[0].add(jobsOf(...locations));
  const taken = await Promise.all(workers.map((worker) => worker.take(15)));
  expect(taken.flatMap((jobs) => jobs.map(({ location }) => location)).sort()).toEqual(locations.sort());
});

test('the queue is empty only when its last job is finished, and then holds no locks', async () => {
  const [worker, other] = [await open(), await open()];
  await worker.add(jobsOf('/a'));
  const [job] = await worker.take(1);
  expect(await other.take(1)).toEqual([]);
  expect(await other.isEmpty()).toBe(false);
  await worker.finish(job);
  expect(await other.isEmpty()).toBe(true);
  expect(await run(`select from pg_locks where locktype = 'advisory'`)).toEqual([]);
});

test('an idle worker hears of new jobs and of the last finish, with no timer running', async () => {
  const timers = jest.spyOn(global, 'setInterval').mockReturnValue(undefined as never);
  try {
    const [idle, other] = [await open(), await open()];
    await idle.changed();
    const taking = takeSome(idle, 1);
    await other.add(jobsOf('/a'));
    const [job] = await taking;

    const draining = (async () => {
      while ((await other.take(1)).length === 0 && !(await other.isEmpty())) await other.changed();
    })();
    await idle.finish(job);
    await draining;
    expect(job.location).toBe('/a');
  } finally {
    timers.mockRestore();
  }
});

test("a dead worker's jobs go to another, one at a time, and the worker learns that it is cut off", async () => {
  const [dying, heir] = [await open(), await open()];
  await dying.add(jobsOf('/a', '/b'));
  const [lost] = await dying.take(2);
  await cutOffWorkers();

  for (let round = 0; round < 2; round++) {
    const jobs = await takeSome(heir, 5);
    expect(jobs).toMatchObject([{ failedTries: 1 }]);
    await heir.finish(jobs[0]);
  }
  expect(await heir.isEmpty()).toBe(true);
  await expect(dying.finish(lost)).rejects.toMatchObject({ code: 'database' });
  await expect(dying.take(1)).rejects.toMatchObject({ message: expect.stringContaining('connection') });
});

test('a retry counts as a failed try, and giving a job back does not', async () => {
  const [leaving, other] = [await open(), await open()];
  await leaving.add(jobsOf('/a'));
  await leaving.take(1);
  await leaving.close();
  const [job] = await other.take(1);
  expect(job).toMatchObject({ location: '/a', failedTries: 0 });
  await other.retry(job);
  expect(await takeSome(other, 1)).toMatchObject([{ location: '/a', failedTries: 1 }]);
});

test('a fetch that fails is an error, not an empty queue', async () => {
  const queue = await open();
  await queue.take(1);
  await run('alter table eparse_queue.job rename column singleton_key to renamed');
  await expect(queue.take(1)).rejects.toMatchObject({ code: 'database' });
});

test('a wrong password is an error that does not show it', async () => {
  const error = await openPostgresQueue(url.replace(/:[^:@]+@/, ':hunter2@')).catch((error) => error);
  expect(error).toMatchObject({ code: 'database', message: expect.stringContaining('password') });
  expect(error.message).not.toContain('hunter2');
});
