import type { ErrorCode } from '@eparse/core';
import type { PackedBatch } from '@eparse/store/batches';
import type { Grid } from '@eparse/workbook';
import type { TaskOutputs, TaskKind } from '../read/task';

/** A thread's room for new objects, most of which die young. With more, its garbage only takes more memory. */
export const YOUNG_HEAP_MB = 12;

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

/** Smaller buffers are copied: one of them may be Node's shared pool, which must stay in this thread. */
const MIN_TRANSFER_BYTES = 16 * 1024;

/** The memory of some grids that is better moved to another thread than copied. */
export function listLargeBuffers(owners: { grid: Grid }[]): ArrayBuffer[] {
  const buffers = [...new Set(owners.map(({ grid }) => grid))]
    .flatMap((grid): unknown[] => [grid.texts.bytes, grid.texts.offsets, ...(Object.values(grid) as unknown[])])
    .flatMap((part) => (ArrayBuffer.isView(part) ? [part.buffer as ArrayBuffer] : []));
  return [...new Set(buffers)].filter(
    ({ byteLength }) => byteLength >= MIN_TRANSFER_BYTES && byteLength !== Buffer.poolSize,
  );
}

/** The memory of a batch. Copied, it would stay in its thread until the garbage is collected. */
export const listBatchBuffers = ({ values }: PackedBatch): ArrayBuffer[] =>
  Object.values(values).flatMap(({ types, numbers }) => [types.buffer, numbers.buffer] as ArrayBuffer[]);
