import type { Queue } from '@eparse/store';

/** Opens the work queue of a database. It lives in the schema `eparse_queue`, which is created on first use. */
export async function openPostgresQueue(url: string): Promise<Queue> {
  const { PostgresQueue } = await import('./postgres-queue');
  return PostgresQueue.open(url);
}
