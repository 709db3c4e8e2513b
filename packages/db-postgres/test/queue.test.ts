import { readFileSync } from 'node:fs';
import type { Queue } from '@eparse/store';
import { fixturePath, type PostgresServer, startPostgres } from '@eparse/testing';
import postgres from 'postgres';
import { openPostgresQueue } from '../src';

let server: PostgresServer;
let url: string;
let queues: Queue[];

beforeAll(async () => (server = await startPostgres()));
afterAll(() => server.stop());
beforeEach(async () => ([url, queues] = [await server.createDatabase(), []]));
afterEach(() => Promise.all(queues.map((queue) => queue.close())));

async function open(address = url) {
  const queue = await openPostgresQueue(address);
  queues.push(queue);
  return queue;
}

async function run(statement: string) {
  const sql = postgres(url, { max: 1, onnotice() {} });
  return [...(await sql.unsafe(statement).finally(() => sql.end()))];
}

const jobsOf = (...locations: string[]) => locations.map((location) => ({ location, read: {} }));

const cutOffWorkers = () =>
  run(`select pg_terminate_backend(pid, 60000) from pg_stat_activity
    where datname = current_database() and application_name = 'eparse'`);

/** Spares a test the wait until a lease lapses. */
const ageLeases = (seconds: number) =>
  run(`update eparse_queue.job set start_after = start_after - interval '${seconds} s' where name = 'leases'`);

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

test('the queue is empty only when its last job is finished, and then leaves nothing behind', async () => {
  const [worker, other] = [await open(), await open()];
  await worker.add(jobsOf('/a'));
  const [job] = await worker.take(1);
  expect(await other.take(1)).toEqual([]);
  expect(await other.isEmpty()).toBe(false);
  await worker.finish(job);
  expect(await other.isEmpty()).toBe(true);
  await worker.close();
  expect(await run('select from eparse_queue.job')).toEqual([]);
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
  const dying = await open();
  await dying.add(jobsOf('/a', '/b'));
  const [lost] = await dying.take(2);
  await cutOffWorkers();
  await ageLeases(10);
  const heir = await open();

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

test('a live worker keeps renewing its lease', async () => {
  const worker = await open();
  await worker.add(jobsOf('/a'));
  await worker.take(1);
  const readLease = async () => (await run(`select id, data from eparse_queue.job where name = 'leases'`))[0];
  const first = await readLease();
  while ((await readLease()).id === first.id) await new Promise((resolve) => setTimeout(resolve, 250));
  expect((await readLease()).data).toEqual(first.data);
});

test('a worker that was frozen past its lease leaves its old job to the new holder', async () => {
  const timers = jest.spyOn(global, 'setInterval').mockReturnValue(undefined as never);
  const frozen = await open();
  await frozen.add(jobsOf('/a'));
  const [lost] = await frozen.take(1).finally(() => timers.mockRestore());
  await ageLeases(10);
  await takeSome(await open(), 1);

  await frozen.retry(lost);
  await frozen.close();
  expect(await run(`select state from eparse_queue.job where name like 'files%'`)).toEqual([{ state: 'active' }]);
});

test('each schema of the search path has a queue of its own', async () => {
  await run('create schema north; create schema "South side"');
  const inSchema = (path: string) => open(`${url}?search_path=${encodeURIComponent(path)}`);
  await (await inSchema('north')).add(jobsOf('/north'));
  await (await inSchema('"South side"')).add(jobsOf('/south'));

  expect(await (await open()).isEmpty()).toBe(true);
  expect(await (await inSchema('"South side",public')).take(5)).toMatchObject([{ location: '/south' }]);
  expect(await (await inSchema('north')).take(5)).toMatchObject([{ location: '/north' }]);
});

test('the documented grants suffice, without CREATE on the database', async () => {
  await run(`create role owner login password 'pw'; create role helper login password 'pw';
    create schema eparse_queue authorization owner`);
  const as = (role: string) => open(url.replace(/\/\/.*@/, `//${role}:pw@`));
  await (await as('owner')).add(jobsOf('/a'));

  await run(`grant usage on schema eparse_queue to helper;
    grant select, insert, update, delete on all tables in schema eparse_queue to helper`);
  const helper = await as('helper');
  const [job] = await helper.take(1);
  await helper.finish(job);
  expect(await helper.isEmpty()).toBe(true);
});

test('the jobs of the first release still run, however old, and supervision drops no waiting job', async () => {
  await run(readFileSync(fixturePath('databases/queue-1.0.sql'), 'utf8'));
  await run(`update eparse_queue.job set keep_until = now() - interval '1 year'`);
  const timers = jest.spyOn(global, 'setInterval');
  const worker = await open();
  await worker.take(0);
  const [supervise] = timers.mock.calls.find(([, delay]) => delay === 60_000)!;
  timers.mockRestore();
  await supervise();
  expect(await run('select from eparse_queue.version where maintained_on is not null')).toHaveLength(1);

  const jobs = [];
  while (!(await worker.isEmpty())) {
    const [job] = await takeSome(worker, 1);
    jobs.push(job);
    await worker.finish(job);
  }
  expect(jobs.sort((a, b) => a.location.localeCompare(b.location))).toMatchObject([
    { location: '/share/held.csv', failedTries: 1 },
    { location: '/share/retried.csv', failedTries: 1 },
    { location: '/share/waiting.csv', failedTries: 0, read: { delimiter: ';' }, force: true },
  ]);
});
