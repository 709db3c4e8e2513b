import { existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { EparseError } from '@eparse/core';
import Client from 'better-sqlite3';
import { untilFree } from './busy';
import { addFunctions } from './dialect';
import { codeOf } from './errors';

export type Mode = 'read' | 'write' | 'create';

/** The two bytes of a file's header that say whether it uses a write-ahead log. */
const LOG_FLAGS = 18;

function checkPath(path: string, file: string, mode: Mode): void {
  const stats = existsSync(path) ? statSync(path) : undefined;
  if (stats?.isDirectory())
    throw new EparseError('database', 'it is a folder. Name a file, such as cells.db.', { file });
  if (stats) return;
  if (mode !== 'create')
    throw new EparseError('not-found', 'there is no such database. Check the path, or parse files into it first.', {
      file,
    });
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (cause) {
    const reason = `its folder cannot be made (${codeOf(cause)}). Choose another place.`;
    throw new EparseError('write-failed', reason, { file, cause });
  }
}

/** With a write-ahead log, readers and the writer never wait for each other, and a commit need not wait for the disk. */
function prepare(client: Client.Database, mode: Mode): void {
  if (mode === 'create' && client.pragma('page_count', { simple: true }) === 0) {
    client.pragma('page_size = 16384');
    client.pragma('journal_mode = wal');
  }
  if (client.pragma('journal_mode', { simple: true }) === 'wal') client.pragma('synchronous = normal');
  // A connection that SQLite knows to be read-only would leave the log's two files behind.
  if (mode === 'read') client.pragma('query_only = true');
  addFunctions(client);
}

/** Even a reader makes files beside a database that has a log. Where it may not, it reads a copy in memory. */
function copyOf(path: string): Client.Database {
  const client = new Client(readFileSync(path).fill(1, LOG_FLAGS, LOG_FLAGS + 2));
  prepare(client, 'read');
  return client;
}

export async function connect(path: string, name: string, mode: Mode): Promise<Client.Database> {
  checkPath(path, name, mode);
  const client = new Client(path, { fileMustExist: mode !== 'create', timeout: 0 });
  try {
    await untilFree(() => prepare(client, mode));
    return client;
  } catch (error) {
    client.close();
    const isFolderReadOnly = /^SQLITE_(READONLY_DIRECTORY|CANTOPEN)$/.test(codeOf(error));
    if (mode === 'read' && isFolderReadOnly && !existsSync(`${path}-wal`)) return copyOf(path);
    throw error;
  }
}
