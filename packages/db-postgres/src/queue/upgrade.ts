// The first release kept all jobs in the one queue `files`, whatever their schema, and had no supervision.
import type PgBoss from 'pg-boss';
import { SCHEMA } from './boss';
import { type JobData, moveJobs } from './jobs';
import type { Session } from './session';

const OLD_QUEUE = 'files';
const JOBS_PER_MOVE = 1000;

/** Its workers held each job by an advisory lock, and pg-boss has no call that lists the jobs left without one. */
const ABANDONED_JOBS = `
  select id from ${SCHEMA}.job
  where name = '${OLD_QUEUE}' and state = 'active' and hashtext(id::text)::oid not in (
    select objid from pg_locks where locktype = 'advisory' and classid = hashtext('${SCHEMA}.job')::oid
  )
  for update skip locked`;

/**
 * Moves the jobs that the first release left into `queue`. This must come before supervision starts, which would drop
 * those that are over two weeks old.
 */
export async function adoptOldJobs(session: Session, boss: PgBoss, queue: string): Promise<void> {
  const hasOldQueue = await session.transaction(async () => {
    if (!(await boss.getQueue(OLD_QUEUE))) return false;
    for (const { id } of await session.link.query<{ id: string }>(ABANDONED_JOBS)) await boss.fail(OLD_QUEUE, id);
    return true;
  });
  if (!hasOldQueue) return;

  const options = { batchSize: JOBS_PER_MOVE, includeMetadata: true, priority: false, ignoreStartAfter: true } as const;
  const moveBatch = async (): Promise<number> => {
    const jobs = await boss.fetch<JobData>(OLD_QUEUE, options);
    await moveJobs(boss, jobs, OLD_QUEUE, queue);
    return jobs.length;
  };
  while ((await session.transaction(moveBatch)) > 0);
}
