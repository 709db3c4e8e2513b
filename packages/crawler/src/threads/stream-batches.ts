// A large file's batches would not fit in memory together. A thread of their own makes them while they are written.
import { on } from 'node:events';
import { join } from 'node:path';
import { type MessagePort, Worker } from 'node:worker_threads';
import type { TableData } from '@eparse/core/internal';
import type { PackedBatch } from '@eparse/store/batches';
import { listBatchBuffers, listLargeBuffers, YOUNG_HEAP_MB } from './protocol';

/** Enough for neither thread to wait while the other has a slow spell, as when the search index is written. */
const MAX_BATCHES_AHEAD = 48;

export interface BatchOrder {
  storedAs: string | null;
  tables: TableData[];
  /** Its one number counts the batches that the writer has taken. */
  taken: Int32Array;
}

/** Runs in the thread. Null follows the last batch. */
export async function sendBatches(port: MessagePort, { storedAs, tables, taken }: BatchOrder): Promise<void> {
  const { packBatches } = await import('@eparse/store/batches');
  let sent = 0;
  for (const batch of packBatches(storedAs, tables)) {
    Atomics.wait(taken, 0, sent++ - MAX_BATCHES_AHEAD);
    port.postMessage(batch, listBatchBuffers(batch));
  }
  port.postMessage(null);
}

/** Starts the thread when the first batch is asked for. The tables' cells move there, and cannot be read here any more. */
export async function* streamBatches(storedAs: string | null, tables: TableData[]): AsyncGenerator<PackedBatch> {
  const taken = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const order: BatchOrder = { storedAs, tables, taken };
  const worker = new Worker(join(__dirname, 'worker.js'), {
    workerData: { order },
    transferList: listLargeBuffers(tables),
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
    execArgv: [],
  });
  try {
    for await (const [batch] of on(worker, 'message') as AsyncIterable<[PackedBatch | null]>) {
      if (batch === null) return;
      Atomics.add(taken, 0, 1);
      Atomics.notify(taken, 0);
      yield batch;
    }
  } finally {
    await worker.terminate();
  }
}
