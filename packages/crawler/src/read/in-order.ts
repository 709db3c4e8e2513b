import { MB } from '../options';
import { createYielder } from '../event-loop';
import { ABORTED, unlessAborted } from '../unless-aborted';

/** Enough to keep the threads busy while a slow file holds up the ones behind it. */
const FILES_AHEAD_PER_JOB = 16;
/** Bounds the size of the files that are read ahead. Their results are several times larger, and wait in memory. */
const BYTES_AHEAD_PER_JOB = 8 * MB;

export interface Started<T> {
  /** The size of the source file in bytes, if it is known. */
  size?: number;
  result: Promise<T>;
}

/**
 * Starts items ahead of the consumer, within bounds, and yields their results in order. With one job nothing runs
 * ahead, so that parsing and what the consumer does take turns on one core.
 */
export async function* inOrder<Item, T>(
  items: readonly Item[],
  start: (item: Item) => Started<T>,
  jobs: number,
  signal?: AbortSignal,
): AsyncGenerator<T> {
  const window: Started<T>[] = [];
  const yieldIfDue = createYielder();
  let [next, bytes] = [0, 0];
  const hasRoom = (): boolean =>
    window.length < jobs ||
    (jobs > 1 && window.length < jobs * FILES_AHEAD_PER_JOB && bytes < jobs * BYTES_AHEAD_PER_JOB);

  while (!signal?.aborted) {
    while (next < items.length && hasRoom()) {
      const started = start(items[next++]!);
      // A failure is thrown in its turn, and must not count as unhandled until then.
      started.result.catch(() => {});
      window.push(started);
      bytes += started.size ?? 0;
    }
    const first = window.shift();
    if (!first) return;
    const result = await unlessAborted(first.result, signal);
    if (result === ABORTED) return;
    bytes -= first.size ?? 0;
    yield result;
    await yieldIfDue();
  }
}
