import type { ReadOptions } from '@eparse/core';
import type { SaveOptions } from './store';

/** A file inside a zip. */
export interface ArchiveMember {
  /** The zip's full path or URL. */
  archive: string;
  /** Its path in the zip, with `/` between folders. */
  path: string;
  /** Its place among the members that are read, from 0. */
  index: number;
  /** Unzipped, in bytes. */
  size: number;
  /** What the members read before it unzip to. A zip's members share one limit. */
  unzippedBefore: number;
  /** For a zip at a URL: the hash of the download that listed the member. */
  downloadHash?: string;
}

/** One file to bring into the store. It is kept as JSON, where any user of the database can read it. */
export interface Job extends Pick<SaveOptions, 'into' | 'withFields' | 'dataOnly' | 'tidy' | 'keepTotals'> {
  /** A full path or a URL, which every worker must be able to read. */
  location: string;
  member?: ArchiveMember;
  /** With the rules that fitted the file when it was queued. */
  read: Omit<ReadOptions, 'password'>;
  force?: boolean;
  replaceMigrated?: boolean;
  /**
   * A few other files that were queued from the same drive. A worker that can read none of them lacks the drive. Jobs
   * that differ only in these are the same job.
   */
  neighbours?: string[];
}

/** A job that is one worker's until that worker settles it or dies. */
export interface TakenJob extends Job {
  id: string;
  /** How many tries came before this one. Each ended in a `retry`, or in its worker's death. */
  failedTries: number;
}

/**
 * Jobs that many workers share. Each is given out at least once, and again if its worker dies, so doing one twice must
 * be harmless. Calls may overlap. Every failure is an `EparseError` whose message holds no password.
 */
export interface Queue {
  /** Adds the jobs, but for those that already wait. */
  add(jobs: readonly Job[]): Promise<void>;

  /**
   * Takes up to `count` jobs, oldest first, without waiting. They stay this worker's however long it needs.
   * A worker that holds a job with failed tries gets no other, so a file that kills workers takes none down with it.
   */
  take(count: number): Promise<TakenJob[]>;

  /** Removes a job that was done, well or not. */
  finish(job: TakenJob): Promise<void>;

  /** Offers a job to all workers again, after a short delay. */
  retry(job: TakenJob): Promise<void>;

  /** Resolves as soon as `take` is worth calling again: jobs were added or freed, or the last one was finished. */
  changed(signal?: AbortSignal): Promise<void>;

  /** Whether no job waits and no worker, alive or dead, has one. */
  isEmpty(): Promise<boolean>;

  /** Gives back the jobs that were taken and not settled, and lets go of the database. */
  close(): Promise<void>;
}
