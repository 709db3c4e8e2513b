import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { runTask } from '../read/run-task';
import type { Task } from '../read/task';
import { Activity, listBatchBuffers, listLargeBuffers, type Reply, secondsSince } from './protocol';
import { type BatchOrder, sendBatches } from './stream-batches';

async function answer(task: Task, port: MessagePort, activity: Activity): Promise<void> {
  const began = (activity.since = process.hrtime.bigint());
  const result = await runTask(task);
  const seconds = secondsSince(began);
  activity.since = 0n;
  if ('error' in result) {
    const { code, reason, cause } = result.error;
    const error = { code, reason, cause: cause instanceof Error ? plainCopy(cause) : undefined };
    port.postMessage({ seconds, error } satisfies Reply);
  } else {
    const sheets = ('extraction' in result && result.extraction?.sheets) || [];
    const buffers = listLargeBuffers(sheets.flatMap(({ sheet, tables }) => [sheet, ...tables]));
    const batches = ('batches' in result && result.batches) || [];
    port.postMessage({ seconds, output: result } satisfies Reply, [...buffers, ...batches.flatMap(listBatchBuffers)]);
  }
}

/** An error's own cause may hold what cannot be sent. */
const plainCopy = ({ message, stack }: Error): Error => Object.assign(new Error(message), { stack });

const given = workerData as { port: MessagePort; activityBuffer: SharedArrayBuffer } | { order: BatchOrder };
if ('order' in given) void sendBatches(parentPort!, given.order);
else {
  const activity = new Activity(given.activityBuffer);
  // One task at a time, so that the time and memory in use are one file's.
  let turn = Promise.resolve();
  given.port.on('message', (task: Task) => void (turn = turn.then(() => answer(task, given.port, activity))));
}
