import { EparseError, type ErrorCode } from '@eparse/core';
import { fileError } from '../read/file-error';
import type { FileOutcome } from './outcome';

export const WRITE_ERROR_CODES: readonly ErrorCode[] = ['database', 'write-failed'];

const MAX_CONSECUTIVE = 5;

/** The store's errors name the database. A file's outcome must name the file too. */
export function saveError(file: string, error: unknown): EparseError {
  if (!(error instanceof EparseError) || error.file === undefined) return fileError(file, error);
  return new EparseError(error.code, `not stored in ${error.message}`, { file, cause: error });
}

/** A database that refuses one file may take the next. One that refuses several in a row, as a full one does, will not. */
export class WriteFailures {
  private consecutive = 0;

  /** Throws once the database has refused too many files in a row. */
  check(outcome: FileOutcome): void {
    if (outcome.status === 'stored') this.consecutive = 0;
    if (outcome.status !== 'failed' || !WRITE_ERROR_CODES.includes(outcome.error.code)) return;
    if (++this.consecutive < MAX_CONSECUTIVE) return;
    const reason = `stopped after ${MAX_CONSECUTIVE} failed writes in a row. Fix their cause, and run again to resume.`;
    throw new EparseError(outcome.error.code, reason, { cause: outcome.error });
  }
}
