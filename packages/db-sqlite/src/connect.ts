import { existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { EparseError, type OpenMode } from '@eparse/adapter-kit';
import type { Database } from 'better-sqlite3';
import { untilFree } from './busy';
import { addFunctions } from './dialect';
import { codeOf } from './errors';
import { openClient } from './open-client';
import { needsSnapshot, openSnapshot, type Snapshot } from './snapshot';

/** The client's default. */
const CACHE_KB = 16_000;

function checkPath(path: string, file: string, mode: OpenMode): void {
  const stats = existsSync(path) ? statSync(path) : undefined;
  if (stats?.isDirectory())
    throw new EparseError('database', 'it is a folder. Name a file, such as cells.db.', { file });
  if (stats || mode !== 'create') return;
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (cause) {
    const reason = `its folder cannot be made (${codeOf(cause)}). Choose another place.`;
    throw new EparseError('write-failed', reason, { file, cause });
  }
}

/** With a write-ahead log, readers and the writer never wait for each other, and a commit need not wait for the disk. */
function prepare(client: Database, mode: OpenMode): void {
  if (mode === 'create' && client.pragma('page_count', { simple: true }) === 0) {
    client.pragma('page_size = 16384');
    // Until it is set again, the cache keeps its number of pages, and so grows with their size.
    client.pragma(`cache_size = -${CACHE_KB}`);
    client.pragma('journal_mode = wal');
  }
  if (client.pragma('journal_mode', { simple: true }) === 'wal') client.pragma('synchronous = normal');
  // A connection that SQLite knows to be read-only would leave the log's two files behind.
  if (mode === 'read') client.pragma('query_only = true');
  // Otherwise a user's view would forbid dropping a typed table's column, which is added again at once.
  client.pragma('legacy_alter_table = true');
  addFunctions(client);
}

/** A connection, and what it has for locks if it takes none. */
export interface Opened {
  client: Database;
  snapshot?: Snapshot;
}

export async function connect(path: string, name: string, mode: OpenMode): Promise<Opened> {
  checkPath(path, name, mode);
  const snapshot = needsSnapshot(path, mode) ? openSnapshot(path, name) : undefined;
  const client = snapshot?.client ?? openClient(path, { fileMustExist: mode !== 'create', timeout: 0 });
  try {
    await untilFree(() => prepare(client, mode));
    return { client, snapshot };
  } catch (error) {
    client.close();
    snapshot?.dispose();
    throw error;
  }
}
