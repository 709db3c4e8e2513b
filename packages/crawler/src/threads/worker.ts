import { type MessagePort, workerData } from 'node:worker_threads';
import type { Extraction } from '@eparse/core';
import { runTask } from '../read/run-task';
import type { Task } from '../read/task';
import { Activity, type Reply, secondsSince } from './protocol';

/** Smaller buffers are copied: one of them may be Node's shared pool, which must stay in this thread. */
const MIN_TRANSFER_BYTES = 16 * 1024;

const { port, activityBuffer } = workerData as { port: MessagePort; activityBuffer: SharedArrayBuffer };
const activity = new Activity(activityBuffer);

function listLargeBuffers({ sheets }: Extraction): ArrayBuffer[] {
  const grids = new Set(sheets.flatMap(({ sheet, tables }) => [sheet.grid, ...tables.map(({ grid }) => grid)]));
  const buffers = [...grids]
    .flatMap((grid): unknown[] => [grid.texts.bytes, grid.texts.offsets, ...(Object.values(grid) as unknown[])])
    .flatMap((part) => (ArrayBuffer.isView(part) ? [part.buffer as ArrayBuffer] : []));
  return [...new Set(buffers)].filter(
    ({ byteLength }) => byteLength >= MIN_TRANSFER_BYTES && byteLength !== Buffer.poolSize,
  );
}

async function answer(task: Task): Promise<void> {
  const began = (activity.since = process.hrtime.bigint());
  const result = await runTask(task);
  const seconds = secondsSince(began);
  activity.since = 0n;
  if ('error' in result) {
    const { code, reason, cause } = result.error;
    const error = { code, reason, cause: cause instanceof Error ? plainCopy(cause) : undefined };
    port.postMessage({ seconds, error } satisfies Reply);
  } else {
    const buffers = 'extraction' in result && result.extraction ? listLargeBuffers(result.extraction) : [];
    port.postMessage({ seconds, output: result } satisfies Reply, buffers);
  }
}

/** An error's own cause may hold what cannot be sent. */
const plainCopy = ({ message, stack }: Error): Error => Object.assign(new Error(message), { stack });

// One task at a time, so that the time and memory in use are one file's.
let turn = Promise.resolve();
port.on('message', (task: Task) => void (turn = turn.then(() => answer(task))));
