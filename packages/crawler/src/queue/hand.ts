import { once } from 'node:events';
import type { Queue, TakenJob } from '@eparse/store';

interface HandOptions<T> {
  /** The most jobs to hold at once. */
  capacity: number;
  prepare(job: TakenJob): Promise<T>;
  drain?: boolean;
  signal?: AbortSignal;
}

/**
 * Keeps jobs from the queue in hand, and yields each as soon as it is prepared. The consumer settles one before it asks
 * for the next.
 */
export async function* preparedJobs<T>(queue: Queue, options: HandOptions<T>): AsyncGenerator<[TakenJob, T]> {
  const { capacity, drain, signal } = options;
  const ready: [TakenJob, Promise<T>][] = [];
  let inHand = 0;
  let waiting = new AbortController();
  const wake = (): void => waiting.abort();

  function start(job: TakenJob): void {
    const prepared = options.prepare(job);
    const onSettled = (): void => {
      ready.push([job, prepared]);
      wake();
    };
    inHand++;
    prepared.then(onSettled, onSettled);
  }

  signal?.addEventListener('abort', wake);
  try {
    while (!signal?.aborted) {
      if (inHand < capacity) (await queue.take(capacity - inHand)).forEach(start);
      const next = ready.shift();
      if (next) {
        yield [next[0], await next[1]];
        inHand--;
        continue;
      }
      waiting = new AbortController();
      if (signal?.aborted || (drain && inHand === 0 && (await queue.isEmpty()))) return;
      await (inHand < capacity ? queue.changed(waiting.signal) : once(waiting.signal, 'abort'));
    }
  } finally {
    signal?.removeEventListener('abort', wake);
  }
}
