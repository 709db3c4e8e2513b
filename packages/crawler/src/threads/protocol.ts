import type { ErrorCode } from '@eparse/core';
import type { TaskOutputs, TaskKind } from '../read/task';

/** A class does not cross threads. */
export interface PlainError {
  code: ErrorCode;
  reason: string;
  cause?: Error;
}

export type Reply = { seconds: number } & ({ output: TaskOutputs[TaskKind] } | { error: PlainError });

/**
 * What a thread is doing, in memory that it shares with the pool. Messages would be stale whenever the main thread has
 * been busy, and a file that was done in time would seem late.
 */
export class Activity {
  private readonly slots: BigInt64Array;

  constructor(readonly buffer = new SharedArrayBuffer(8)) {
    this.slots = new BigInt64Array(buffer);
  }

  /** When the running task began, by `process.hrtime`; 0 between tasks. */
  get since(): bigint {
    return Atomics.load(this.slots, 0);
  }

  set since(time: bigint) {
    Atomics.store(this.slots, 0, time);
  }
}

export const secondsSince = (time: bigint): number => Number(process.hrtime.bigint() - time) / 1e9;
