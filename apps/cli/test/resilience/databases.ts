import { createHash, type Hash } from 'node:crypto';
import { join } from 'node:path';
import { openPostgres } from '@eparse/db-postgres';
import { openSqlite } from '@eparse/db-sqlite';
import { eparse, type PostgresServer, startPostgres, temporaryFolder } from '@eparse/testing';

// Each test runs the binary many times, which takes long on a busy machine.
jest.setTimeout(300_000);

let server: PostgresServer;
beforeAll(async () => (server = await startPostgres()));
afterAll(() => server.stop());

export const newSqlite = async () => join(temporaryFolder(), 'cells.db');
export const newPostgres = () => server.createDatabase();

export const ENGINES = [
  ['SQLite', newSqlite],
  ['PostgreSQL', newPostgres],
] as const;

/** Runs a command that must succeed without a word on standard error, and gives its output. */
export async function succeed(...args: string[]) {
  const { status, stdout, stderr } = await eparse(args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

/** For each file's path, a hash of its records without their ids and timestamps. */
export type Contents = Record<string, string>;

export async function contentsOf(database: string): Promise<Contents> {
  const store = await (database.startsWith('postgres:') ? openPostgres : openSqlite)(database, { readOnly: true });
  const hashes: Record<string, Hash> = {};
  try {
    for await (const record of store.query())
      (hashes[record.f_path!] ??= createHash('sha1')).update(JSON.stringify({ ...record, id: 0, timestamp: 0 }));
  } finally {
    await store.close();
  }
  return Object.fromEntries(Object.entries(hashes).map(([path, hash]) => [path, hash.digest('hex')]));
}

/** What one unbroken crawl of these paths stores, which is the same on either engine. */
export async function unbrokenCrawl(...paths: string[]) {
  const database = await newSqlite();
  await succeed('parse', ...paths, '-o', database, '--jobs', '1');
  return contentsOf(database);
}

/** The files that are stored as none of the `editions` has them. */
export const brokenFiles = (contents: Contents, ...editions: Contents[]) =>
  Object.keys(contents).filter((path) => !editions.some((edition) => edition[path] === contents[path]));

export const statusOf = async (database: string) =>
  JSON.parse(await succeed('-i', database, 'status', '--format', 'json'));
