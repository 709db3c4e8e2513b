import { once } from 'node:events';
import type { Queue, TakenJob } from '@eparse/store';

interface PrepareOptions<T> {
  /** The most jobs to hold at once. */
  capacity: number;
  prepare(job: TakenJob): Promise<T>;
  drain?: boolean;
  signal?: AbortSignal;
}

/**
 * Takes jobs from the queue ahead of the consumer, and yields each as soon as it is prepared. The consumer settles one
 * before it asks for the next.
 */
export async function* preparedJobs<T>(queue: Queue, options: PrepareOptions<T>): AsyncGenerator<[TakenJob, T]> {
  const { capacity, drain, signal } = options;
  const ready: [TakenJob, Promise<T>][] = [];
  let held = 0;
  let waiting = new AbortController();
  const wake = (): void => waiting.abort();

  function start(job: TakenJob): void {
    const prepared = options.prepare(job);
    const onSettled = (): void => {
      ready.push([job, prepared]);
      wake();
    };
    held++;
    prepared.then(onSettled, onSettled);
  }

  signal?.addEventListener('abort', wake);
  try {
    while (!signal?.aborted) {
      if (held < capacity) (await queue.take(capacity - held)).forEach(start);
      const next = ready.shift();
      if (next) {
        yield [next[0], await next[1]];
        held--;
        continue;
      }
      waiting = new AbortController();
      if (signal?.aborted || (drain && held === 0 && (await queue.isEmpty()))) return;
      await (held < capacity ? queue.changed(waiting.signal) : once(waiting.signal, 'abort'));
    }
  } finally {
    signal?.removeEventListener('abort', wake);
  }
}
