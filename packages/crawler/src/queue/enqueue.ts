import type { Job, Queue } from '@eparse/store';
import { EparseError } from '@eparse/workbook';
import type { SaveChoices } from '../crawl/saver';
import { type FoundFile, isPiped } from '../find/found-file';
import type { RunOptions } from '../options';

const JOBS_PER_BATCH = 1000;

export interface EnqueueOptions extends Pick<RunOptions, 'read' | 'signal'>, SaveChoices {}

/**
 * Queues a job for each file, and resolves to their number. Jobs carry the parse options, but never the password:
 * a worker brings its own.
 */
export async function enqueue(
  files: readonly FoundFile[],
  queue: Queue,
  options: EnqueueOptions = {},
): Promise<number> {
  if (files.some(isPiped))
    throw new EparseError('bad-option', 'piped input cannot be queued. Save it where the workers can read it.');
  const { force, replaceMigrated, signal } = options;
  const read = { ...options.read };
  delete read.password;

  let count = 0;
  while (count < files.length && !signal?.aborted) {
    const jobs = files
      .slice(count, count + JOBS_PER_BATCH)
      .map(({ location }): Job => ({ location, read, force, replaceMigrated }));
    await queue.add(jobs);
    count += jobs.length;
  }
  return count;
}
