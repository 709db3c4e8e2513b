import { EparseError, type ErrorCode } from '@eparse/core';
import { fileError } from '../read/file-error';
import type { FileOutcome } from './outcome';

export const STORE_FAULTS: readonly ErrorCode[] = ['database', 'write-failed'];

const MOST_IN_A_ROW = 5;

/** The store's errors name the database. A file's outcome must name the file too. */
export function saveError(file: string, error: unknown): EparseError {
  if (!(error instanceof EparseError) || error.file === undefined) return fileError(file, error);
  return new EparseError(error.code, `not stored in ${error.message}`, { file, cause: error });
}

/** A database that refuses one file may take the next. One that refuses several in a row, as a full one does, will not. */
export class StoreFaults {
  private inARow = 0;

  /** Throws when it is no use going on. */
  check(outcome: FileOutcome): void {
    if (outcome.status === 'stored') this.inARow = 0;
    if (outcome.status !== 'failed' || !STORE_FAULTS.includes(outcome.error.code)) return;
    if (++this.inARow < MOST_IN_A_ROW) return;
    const reason = `stopped after ${MOST_IN_A_ROW} failed writes in a row. Mend their cause, and run again to resume.`;
    throw new EparseError(outcome.error.code, reason, { cause: outcome.error });
  }
}
