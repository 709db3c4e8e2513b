import type { Queue } from '@eparse/store';

/**
 * Opens the work queue for the schema that a URL's `search_path` leads to. All queues of a database live in the schema
 * `eparse_queue`, which is created on first use.
 *
 * @example
 * const queue = await openPostgresQueue('postgres://user@host/cells');
 * await enqueue(found, queue);
 * await queue.close();
 */
export async function openPostgresQueue(url: string): Promise<Queue> {
  const { PostgresQueue } = await import('./postgres-queue');
  return PostgresQueue.open(url);
}
