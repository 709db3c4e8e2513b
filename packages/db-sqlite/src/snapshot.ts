// Even a reader makes -wal and -shm files beside a database that has a write-ahead log. It cannot in a read-only
// folder, and those of another user lock the owner out. Such a reader opens the file as immutable, which makes none.
import {
  accessSync,
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  mkdtempSync,
  openSync,
  readSync,
  realpathSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { EparseError, type OpenMode } from '@eparse/adapter-kit';
import type { Database } from 'better-sqlite3';
import { codeOf } from './errors';
import { openClient } from './open-client';

/** The byte of a file's header that is 2 if it uses a write-ahead log ("Database File Format", section 1.3.3). */
const READ_VERSION_OFFSET = 19;

/** A database that is read without locks. */
export interface Snapshot {
  client: Database;
  /** Throws if the file has been written to since it was opened. What was read may then mix old and new. */
  checkUnchanged(): void;
  /** Whether a new connection would see more. */
  isStale(): boolean;
  dispose(): void;
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** SQLite gives the files that root makes to the database's owner. */
const makesOwnersFiles = (path: string): boolean => [undefined, 0, statSync(path).uid].includes(process.geteuid?.());

function usesLog(path: string): boolean {
  const [file, header] = [openSync(path, 'r'), Buffer.alloc(READ_VERSION_OFFSET + 1)];
  try {
    readSync(file, header);
  } finally {
    closeSync(file);
  }
  return header[READ_VERSION_OFFSET] === 2;
}

/** Whether the database is at rest, and opening it in the usual way would fail or leave files that do harm. */
export function needsSnapshot(given: string, mode: OpenMode): boolean {
  if (!existsSync(given)) return false;
  const path = realpathSync(given);
  const canWrite = isWritable(path) && isWritable(dirname(path));
  if (canWrite && (mode !== 'read' || makesOwnersFiles(path))) return false;
  return !existsSync(`${path}-wal`) && !existsSync(`${path}-journal`) && usesLog(path);
}

function readStamp(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeNs}`;
}

/** Where a program has loaded better-sqlite3 first, or in a thread, URIs are off. A private copy serves then. */
function openCopy(path: string): Pick<Snapshot, 'client' | 'dispose'> {
  const folder = mkdtempSync(join(tmpdir(), 'eparse-'));
  const dispose = (): void => rmSync(folder, { recursive: true, force: true });
  try {
    copyFileSync(path, join(folder, 'copy.db'), constants.COPYFILE_FICLONE);
    return { client: openClient(join(folder, 'copy.db'), { readonly: true }), dispose };
  } catch (error) {
    dispose();
    throw error;
  }
}

export function openSnapshot(given: string, name: string): Snapshot {
  const path = realpathSync(given);
  const stamp = readStamp(path);
  const hasChanged = (): boolean => readStamp(path) !== stamp;
  const checkUnchanged = (): void => {
    if (hasChanged())
      throw new EparseError('database', 'it was written to while it was being read. Run again.', { file: name });
  };
  const checks = { checkUnchanged, isStale: () => hasChanged() || existsSync(`${path}-wal`) };
  try {
    const client = openClient(`${pathToFileURL(path).href}?immutable=1`, { readonly: true });
    return { client, ...checks, dispose: () => {} };
  } catch (error) {
    if (codeOf(error) !== 'SQLITE_CANTOPEN') throw error;
    return { ...openCopy(path), ...checks };
  }
}
