import { availableParallelism, totalmem } from 'node:os';
import type { ReadOptions } from '@eparse/core';
import { EparseError, optionName } from '@eparse/workbook/internal';

export const MB = 1024 * 1024;

/** How files are worked through. None of this changes what a file gives. */
export interface RunOptions {
  /** How each file is parsed. */
  read?: ReadOptions;
  /** How many files are parsed at once, each in a thread. By default up to the number of cores. */
  jobs?: number;
  /** A file that takes longer to parse fails. 600 by default. */
  fileTimeoutSeconds?: number;
  /** A file that takes more memory to parse fails. By default half of the machine's. */
  fileMemoryMb?: number;
  /** Stops the run: the files being parsed are dropped, a write under way is finished, and the outcomes just end. */
  signal?: AbortSignal;
  /** What `-` reads. By default standard input. */
  stdin?: AsyncIterable<Uint8Array | string>;
}

export interface Resources extends Required<Pick<RunOptions, 'jobs' | 'fileTimeoutSeconds' | 'fileMemoryMb'>> {
  /** Whether `jobs` is only the number of cores, so that the last need not be used. */
  sparesLastCore: boolean;
}

/** A container may allow less than the machine has. */
const usableMemory = (): number => Math.min(totalmem(), process.constrainedMemory() || Infinity);

export function resolveResources(options: RunOptions): Resources {
  const {
    jobs = availableParallelism(),
    fileTimeoutSeconds = 600,
    fileMemoryMb = Math.floor(usableMemory() / 2 / MB),
  } = options;
  if (!Number.isInteger(jobs) || jobs < 1)
    throw new EparseError('bad-option', `${optionName('jobs')} must be a whole number, 1 or more.`);
  for (const [name, value] of Object.entries({ fileTimeoutSeconds, fileMemoryMb })) {
    if (typeof value !== 'number' || !(value > 0))
      throw new EparseError('bad-option', `${optionName(name)} must be a number above 0.`);
  }
  return { jobs, fileTimeoutSeconds, fileMemoryMb, sparesLastCore: options.jobs === undefined };
}
