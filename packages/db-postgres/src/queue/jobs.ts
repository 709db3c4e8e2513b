import { createHash } from 'node:crypto';
import type { Job, TakenJob } from '@eparse/store';
import type PgBoss from 'pg-boss';

/** A job as pg-boss keeps it. One that was added anew, as when it is given back, brings its failed tries along. */
export type JobData = Job & { earlierTries?: number };

export type FetchedJob = PgBoss.JobWithMetadata<JobData>;

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The same for the same work, whatever else was queued with it. */
function computeKey(job: JobData): string {
  const work = { ...job, earlierTries: undefined, neighbours: undefined };
  // The database keeps an object's keys in an order of its own.
  const text = JSON.stringify(work, (_, value: unknown) =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  );
  return createHash('sha256').update(text).digest('base64');
}

export async function insertJobs(boss: PgBoss, queue: string, jobs: readonly JobData[]): Promise<void> {
  await boss.insert(jobs.map((job) => ({ name: queue, data: job, singletonKey: computeKey(job) })));
}

export function toTakenJob({ id, data: { earlierTries = 0, ...job }, retryCount }: FetchedJob): TakenJob {
  return { ...job, id, failedTries: earlierTries + retryCount };
}

/** Puts fetched jobs at the end of a queue. Unlike a retry, this counts no failed try. */
export async function moveJobs(boss: PgBoss, jobs: readonly FetchedJob[], from: string, to: string): Promise<void> {
  if (jobs.length === 0) return;
  const ids = jobs.map(({ id }) => id);
  await boss.deleteJob(from, ids);
  const copies = jobs.map((job) => ({ ...job.data, earlierTries: toTakenJob(job).failedTries }));
  await insertJobs(boss, to, copies);
}
