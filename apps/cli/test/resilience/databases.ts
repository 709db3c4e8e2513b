import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { eparse, jsonLines, type PostgresServer, startPostgres, temporaryFolder } from '@eparse/testing';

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
  const contents: Contents = {};
  for (const record of jsonLines(await succeed('-i', database, 'query', '--format', 'jsonl')) as { f_path: string }[]) {
    const fields = JSON.stringify({ ...record, id: undefined, timestamp: undefined });
    contents[record.f_path] = createHash('sha1').update(`${contents[record.f_path]}${fields}`).digest('hex');
  }
  return contents;
}

/** What one unbroken crawl of these paths stores. */
export async function unbrokenCrawl(newDatabase: () => Promise<string>, ...paths: string[]) {
  const database = await newDatabase();
  await succeed('parse', ...paths, '-o', database);
  return contentsOf(database);
}

/** The files that are stored as none of the `editions` has them. */
export const brokenFiles = (contents: Contents, ...editions: Contents[]) =>
  Object.keys(contents).filter((path) => !editions.some((edition) => edition[path] === contents[path]));

export const statusOf = async (database: string) =>
  JSON.parse(await succeed('-i', database, 'status', '--format', 'json'));
