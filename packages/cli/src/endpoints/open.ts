import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Queue, Store } from '@eparse/store';
import type { Context } from '../context';
import { UsageError } from '../grammar/usage-error';
import { type DatabaseEndpoint, parseEndpoint, notRecognized } from './endpoint';

const NEW_DATABASES = '.files';

/** The database that a command cannot do without. */
export function requireDatabase(
  given: string | undefined,
  flag: '-i' | '-o',
  { databases }: Context,
): DatabaseEndpoint {
  if (given === undefined) throw new UsageError(`a database is needed. Name it with ${flag}.`);
  const endpoint = parseEndpoint(given, databases);
  if (endpoint?.kind === 'null' || endpoint?.kind === 'stdout' || (endpoint?.kind === 'database' && !endpoint.target))
    throw new UsageError(`${flag} must name a database here, and ${given} names none.`);
  if (endpoint?.kind !== 'database') throw notRecognized(given, databases, 'or the path of a database');
  return endpoint;
}

async function newDatabasePath({ terminal }: Context): Promise<string> {
  const { randomUUID } = await import('node:crypto');
  mkdirSync(NEW_DATABASES, { recursive: true });
  const path = join(NEW_DATABASES, `${randomUUID()}.db`);
  terminal.note(`writing to ${path}`);
  return path;
}

export async function openForWriting({ database, target }: DatabaseEndpoint, context: Context): Promise<Store> {
  const { adapter } = await database.load();
  context.outliveStdout();
  return adapter.open(target || (await newDatabasePath(context)));
}

export async function openForReading({ database, target }: DatabaseEndpoint): Promise<Store> {
  const { adapter } = await database.load();
  return adapter.open(target, { readOnly: true });
}

/** Opens a database's queue and, since its jobs are to be saved there, the database. Closes both after `use`. */
export async function usingQueue(
  endpoint: DatabaseEndpoint,
  context: Context,
  use: (queue: Queue, store: Store) => Promise<void>,
): Promise<void> {
  const { adapter } = await endpoint.database.load();
  const openQueue = adapter.openQueue?.bind(adapter);
  if (!openQueue)
    throw new UsageError(
      `a ${endpoint.database.schemes[0]} database has no queue. Give -o postgres://…, or use parse.`,
    );
  await using(openForWriting(endpoint, context), (store) =>
    using(openQueue(endpoint.target), (queue) => use(queue, store)),
  );
}

/** Closes a store or a queue after `use`. Where both fail, the failure of `use` is the one that tells the cause. */
export async function using<Resource extends { close(): Promise<void> }, Result>(
  opening: Promise<Resource>,
  use: (resource: Resource) => Promise<Result>,
): Promise<Result> {
  const resource = await opening;
  const result = await use(resource).catch(async (error: unknown) => {
    await resource.close().catch(() => {});
    throw error;
  });
  await resource.close();
  return result;
}
