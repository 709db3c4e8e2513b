import { runPostgres } from '@eparse/testing';
import Database from 'better-sqlite3';
import type { Job } from './bench';

const wallSeconds = (): number => performance.now() / 1000;

/** A job that is timed inside this process, so that the start of Node does not hide its work. */
export const timed =
  (work: () => Promise<unknown>, clock = wallSeconds): Job =>
  async () => {
    const started = clock();
    await work();
    return { seconds: clock() - started, megabytes: 0, stdout: '' };
  };

export async function selectRows(engine: string, target: string, statement: string): Promise<unknown[]> {
  if (engine === 'PostgreSQL') return runPostgres(target, statement);
  const client = new Database(target, { readonly: true });
  try {
    return client.prepare(statement).all();
  } finally {
    client.close();
  }
}
