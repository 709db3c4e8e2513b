import { EparseError, type ErrorCode, type ReadOptions, sourceName } from '@eparse/core/internal';
import type { Queue, Store, TakenJob } from '@eparse/store';
import { optionName } from '@eparse/workbook/internal';
import type { FileOutcome } from '../crawl/outcome';
import type { Prepared } from '../crawl/saver';
import { WRITE_ERROR_CODES, WriteFailures } from '../crawl/write-failures';
import type { FoundFile } from '../find/found-file';
import type { RunOptions } from '../options';
import { fileError } from '../read/file-error';
import { Reader } from '../read/reader';
import { lacksDrive } from './neighbours';
import { preparedJobs } from './prepared-jobs';

/** One spare job keeps a thread busy during a write. Claiming more would starve the other workers. */
const JOBS_PER_THREAD = 2;
const MAX_TRIES = 3;

/** The errors that may not recur later or on another machine, so that the job is tried again. */
const TRANSIENT_ERROR_CODES: readonly ErrorCode[] = [
  'not-found',
  'unreadable',
  'download-failed',
  ...WRITE_ERROR_CODES,
];

export interface WorkOptions extends Omit<RunOptions, 'read' | 'stdin'> {
  /** End when no job is left, also none that another worker has, instead of waiting for more. */
  drain?: boolean;
  /** Where a whole folder is out of reach, fail its files instead of stopping. For a folder that is really gone. */
  failMissing?: boolean;
  /** For encrypted workbooks. The other parse options come with each job. */
  password?: ReadOptions['password'];
}

const abandonedError = (file: string): EparseError =>
  new EparseError(
    'limit',
    `the file was given up after ${MAX_TRIES} tries, as its worker died. See why in the workers' logs; if memory ran out, lower ${optionName('fileMemoryMb')}. Then queue the file again.`,
    { file },
  );

const missingShareError = (file: string): EparseError =>
  new EparseError(
    'unreadable',
    `this worker can read neither the file nor those queued with it, so it gives its jobs back and stops. Mount the share under this path or, if the files are really gone, add ${optionName('failMissing')}.`,
    { file },
  );

const deservesRetry = ({ failedTries }: TakenJob, outcome: FileOutcome): boolean =>
  outcome.status === 'failed' && TRANSIENT_ERROR_CODES.includes(outcome.error.code) && failedTries + 1 < MAX_TRIES;

const toFile = ({ location, member }: TakenJob): FoundFile => ({
  name: sourceName(location)!,
  location,
  ...(member && { member }),
});

/**
 * Takes jobs from the queue and saves their files as `crawl` does, yielding each outcome once it is final and stored.
 * It rejects only if the store or the queue fails, or if this machine lacks the share that the files are on. Closing
 * the queue afterwards gives back the jobs that were not done.
 *
 * @example
 * for await (const outcome of work(queue, store, { drain: true })) console.log(outcome.status, outcome.file.name);
 */
export async function* work(queue: Queue, store: Store, options: WorkOptions = {}): AsyncGenerator<FileOutcome> {
  const { prepareFailure, Saver } = await import('../crawl/saver');
  const { ZipDownloads } = await import('./zip-downloads');
  const { drain, failMissing, password, signal } = options;
  const reader = await Reader.open(options, Infinity);
  const capacity = reader.resources.jobs * JOBS_PER_THREAD;
  const [writeFailures, zipDownloads] = [new WriteFailures(), new ZipDownloads()];

  async function prepare(job: TakenJob): Promise<Prepared> {
    const file = toFile(job);
    if (job.failedTries >= MAX_TRIES) return prepareFailure(store, file, abandonedError(file.name));
    try {
      if (job.member) file.member = await zipDownloads.complete(job.member, job.read);
    } catch (error) {
      return prepareFailure(store, file, fileError(file.name, error));
    }
    return new Saver(store, reader, { ...job, read: { ...job.read, password } }).start(file).result;
  }

  try {
    for await (const [job, prepared] of preparedJobs(queue, { capacity, prepare, drain, signal })) {
      if (prepared.error && !failMissing && lacksDrive(toFile(job), job.neighbours))
        throw missingShareError(job.location);
      const outcome = await prepared.commit();
      if (deservesRetry(job, outcome)) {
        await queue.retry(job);
      } else {
        await queue.finish(job);
        yield outcome;
      }
      writeFailures.check(outcome);
    }
  } finally {
    await reader.close();
  }
}
