import { runPostgres } from '@eparse/testing';
import Database from 'better-sqlite3';
import type { Job } from './bench';

/** A job that is timed inside this process, so that the start of Node does not hide its work. */
export const timed =
  (work: () => Promise<unknown>): Job =>
  async () => {
    const started = performance.now();
    await work();
    return { seconds: (performance.now() - started) / 1000, megabytes: 0, stdout: '' };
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
