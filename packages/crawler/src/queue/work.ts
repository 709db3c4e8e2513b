import { once } from 'node:events';
import { EparseError, type ReadOptions, sourceName } from '@eparse/core';
import type { Queue, Store, TakenJob } from '@eparse/store';
import { optionName } from '@eparse/workbook';
import type { FileOutcome } from '../crawl/outcome';
import type { Commit } from '../crawl/saver';
import type { RunOptions } from '../options';
import { Reader } from '../read/reader';

/** A job beyond those being parsed keeps a thread busy during a write. More would be kept from other workers. */
const JOBS_PER_THREAD = 2;

export interface WorkOptions extends Omit<RunOptions, 'read' | 'stdin'> {
  /** End when no job is left, also none that another worker has, instead of waiting for more. */
  drain?: boolean;
  /** For encrypted workbooks. The other parse options come with each job. */
  password?: ReadOptions['password'];
}

const abandonedError = (file: string): EparseError =>
  new EparseError(
    'limit',
    `every worker that took this file died. See why in their logs; if memory ran out, lower ${optionName('fileMemoryMb')}. Then queue the file again.`,
    { file },
  );

/**
 * Takes jobs from the queue and saves their files as `crawl` does, yielding each outcome when it is in the store.
 * Only a failure of the store or the queue rejects. Closing the queue afterwards gives back the jobs left in hand.
 */
export async function* work(queue: Queue, store: Store, options: WorkOptions = {}): AsyncGenerator<FileOutcome> {
  const { recordFailure, Saver } = await import('../crawl/saver');
  const { drain, password, signal } = options;
  const reader = new Reader(options, Infinity);
  const capacity = reader.resources.jobs * JOBS_PER_THREAD;

  function prepare(job: TakenJob): Promise<Commit> {
    const file = { name: sourceName(job.location)!, location: job.location };
    if (job.abandoned) return Promise.resolve(() => recordFailure(store, file, abandonedError(file.name)));
    return new Saver(store, reader, { ...job, read: { ...job.read, password } }).start(file).result;
  }

  /** The jobs in hand, and those of them that are ready to be written. */
  let inHand = 0;
  const ready: { job: TakenJob; commit: Promise<Commit> }[] = [];
  let wake = new AbortController();
  const onAbort = (): void => wake.abort();
  signal?.addEventListener('abort', onAbort);

  try {
    while (!signal?.aborted) {
      const taken = inHand < capacity ? await queue.take(capacity - inHand) : [];
      inHand += taken.length;
      for (const job of taken) {
        const commit = prepare(job);
        const onSettled = (): void => {
          ready.push({ job, commit });
          wake.abort();
        };
        commit.then(onSettled, onSettled);
      }

      const next = ready.shift();
      if (next) {
        const outcome = await (await next.commit)();
        await queue.finish(next.job);
        inHand--;
        yield outcome;
        continue;
      }
      wake = new AbortController();
      if (signal?.aborted || (drain && inHand === 0 && (await queue.isEmpty()))) return;
      await (inHand < capacity ? queue.changed(wake.signal) : once(wake.signal, 'abort'));
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
    await reader.close();
  }
}
