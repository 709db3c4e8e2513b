import { EparseError, type ErrorCode } from '@eparse/adapter-kit';

/** How long a connection waits for another's lock. */
export const MAX_WAIT_SECONDS = 120;

const REASONS: [prefix: string, code: ErrorCode, reason: string][] = [
  ['SQLITE_FULL', 'write-failed', 'the disk is full, so the write was undone. Free some space and run again.'],
  [
    'SQLITE_IOERR',
    'write-failed',
    'the disk failed, or is full or over its quota, so the write was undone. Check it and run again.',
  ],
  [
    'SQLITE_BUSY',
    'database',
    `another program has kept the database locked for ${MAX_WAIT_SECONDS} seconds. Let it finish and run again.`,
  ],
  [
    'SQLITE_READONLY',
    'write-failed',
    'the database is read-only. Check the permissions of the file and of its folder.',
  ],
  [
    'SQLITE_CANTOPEN',
    'database',
    'the database cannot be opened. Check the permissions of the file and of its folder.',
  ],
  ['SQLITE_NOTADB', 'database', 'it is not an SQLite database. Check the path.'],
  ['SQLITE_CORRUPT', 'database', 'the database is damaged. Restore a backup, or parse the files into a new one.'],
];

export function codeOf(error: unknown): string {
  const { code } = (error ?? {}) as { code?: unknown };
  return typeof code === 'string' ? code : '';
}

export function explain(cause: unknown, file: string): EparseError | undefined {
  if (!codeOf(cause).startsWith('SQLITE_')) return undefined;
  const [, code = 'database', reason = `SQLite refused, and nothing was changed: ${(cause as Error).message}.`] =
    REASONS.find(([prefix]) => codeOf(cause).startsWith(prefix)) ?? [];
  return new EparseError(code, reason, { file, cause });
}
