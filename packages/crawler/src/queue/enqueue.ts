import { checkRules } from '@eparse/core/internal';
import type { Job, Queue } from '@eparse/store';
import { EparseError } from '@eparse/workbook';
import { type SaveChoices, splitOptions } from '../crawl/save-choices';
import { type FoundFile, isPiped } from '../find/found-file';
import type { RunOptions } from '../options';
import { optionsForFile } from '../rules/options-for-file';
import { chooseNeighbours } from './neighbours';

const JOBS_PER_BATCH = 1000;

export interface EnqueueOptions extends Pick<RunOptions, 'read' | 'signal'>, SaveChoices {
  /** The `folders` of `findFiles`. With them, a worker can tell a deleted subfolder from a share that it lacks. */
  folders?: readonly FoundFile[];
}

/**
 * Queues a job for each file, and resolves to their number. Jobs carry the parse options and the rules that fit their
 * file, but never the password: a worker brings its own.
 *
 * @example
 * const { files, folders } = await findFiles(['/mnt/share'], { recursive: true });
 * await enqueue(files, queue, { folders });
 */
export async function enqueue(
  files: readonly FoundFile[],
  queue: Queue,
  options: EnqueueOptions = {},
): Promise<number> {
  if (files.some(isPiped))
    throw new EparseError('bad-option', 'piped input cannot be queued. Save it where the workers can read it.');
  if (typeof options.read?.detector === 'function')
    throw new EparseError('bad-option', 'a detector that is a function cannot be queued. Name one, or use rules.');
  await checkRules(options.read?.rules);
  const { force, replaceMigrated, folders = [], signal } = options;
  const { read, into } = splitOptions(options);
  delete read.password;
  const findNeighbours = chooseNeighbours(files, folders);

  function toJob(file: FoundFile): Job {
    const member = file.member && { ...file.member };
    delete member?.download;
    const choices = { ...into, force, replaceMigrated };
    return {
      location: file.location,
      member,
      read: optionsForFile(file, read),
      ...choices,
      neighbours: findNeighbours(file),
    };
  }

  let count = 0;
  while (count < files.length && !signal?.aborted) {
    const jobs = files.slice(count, count + JOBS_PER_BATCH).map(toJob);
    await queue.add(jobs);
    count += jobs.length;
  }
  return count;
}
