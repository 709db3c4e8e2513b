import { EparseError, type ErrorCode, type ReadOptions, sourceName } from '@eparse/core';
import type { Queue, Store, TakenJob } from '@eparse/store';
import { optionName } from '@eparse/workbook';
import type { FileOutcome } from '../crawl/outcome';
import type { Commit } from '../crawl/saver';
import { STORE_FAULTS, StoreFaults } from '../crawl/store-faults';
import type { RunOptions } from '../options';
import { Reader } from '../read/reader';
import { preparedJobs } from './hand';

/** A job beyond those being parsed keeps a thread busy during a write. More would be kept from other workers. */
const JOBS_PER_THREAD = 2;
const MOST_TRIES = 3;

/** What another moment or another machine may not meet. A damaged file is damaged everywhere. */
const PASSING_FAULTS: readonly ErrorCode[] = ['not-found', 'unreadable', 'download-failed', ...STORE_FAULTS];

export interface WorkOptions extends Omit<RunOptions, 'read' | 'stdin'> {
  /** End when no job is left, also none that another worker has, instead of waiting for more. */
  drain?: boolean;
  /** For encrypted workbooks. The other parse options come with each job. */
  password?: ReadOptions['password'];
}

const abandonedError = (file: string): EparseError =>
  new EparseError(
    'limit',
    `the file was given up after ${MOST_TRIES} tries, as its worker died. See why in the workers' logs; if memory ran out, lower ${optionName('fileMemoryMb')}. Then queue the file again.`,
    { file },
  );

const deservesRetry = ({ failedTries }: TakenJob, outcome: FileOutcome): boolean =>
  outcome.status === 'failed' && PASSING_FAULTS.includes(outcome.error.code) && failedTries + 1 < MOST_TRIES;

/**
 * Takes jobs from the queue and saves their files as `crawl` does, yielding each outcome once it is final and stored.
 * Only a failure of the store or the queue rejects. Closing the queue afterwards gives back the jobs left in hand.
 */
export async function* work(queue: Queue, store: Store, options: WorkOptions = {}): AsyncGenerator<FileOutcome> {
  const { recordFailure, Saver } = await import('../crawl/saver');
  const { drain, password, signal } = options;
  const reader = new Reader(options, Infinity);
  const capacity = reader.resources.jobs * JOBS_PER_THREAD;
  const faults = new StoreFaults();

  async function prepare(job: TakenJob): Promise<Commit> {
    const file = { name: sourceName(job.location)!, location: job.location };
    if (job.failedTries >= MOST_TRIES) return () => recordFailure(store, file, abandonedError(file.name));
    return new Saver(store, reader, { ...job, read: { ...job.read, password } }).start(file).result;
  }

  try {
    for await (const [job, commit] of preparedJobs(queue, { capacity, prepare, drain, signal })) {
      const outcome = await commit();
      if (deservesRetry(job, outcome)) {
        await queue.retry(job);
      } else {
        await queue.finish(job);
        yield outcome;
      }
      faults.check(outcome);
    }
  } finally {
    await reader.close();
  }
}
