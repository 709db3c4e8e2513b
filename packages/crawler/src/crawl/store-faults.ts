import { EparseError, type ErrorCode } from '@eparse/core';
import type { FileOutcome } from './outcome';

export const STORE_FAULTS: readonly ErrorCode[] = ['database', 'write-failed'];

const MOST_IN_A_ROW = 5;

/** A database that refuses one file may take the next. One that refuses several in a row, as a full one does, will not. */
export class StoreFaults {
  private inARow = 0;

  /** Throws when it is no use going on. */
  check(outcome: FileOutcome): void {
    if (outcome.status === 'stored') this.inARow = 0;
    if (outcome.status !== 'failed' || !STORE_FAULTS.includes(outcome.error.code)) return;
    if (++this.inARow < MOST_IN_A_ROW) return;
    const { code, reason } = outcome.error;
    throw new EparseError(code, `stopped after ${MOST_IN_A_ROW} failed writes in a row: ${reason}`, {
      cause: outcome.error,
    });
  }
}
