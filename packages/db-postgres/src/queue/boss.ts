import PgBoss from 'pg-boss';
import type { Session } from './session';

/** Apart from `pgboss`, which another program in the database may keep at another version. */
const SCHEMA = 'eparse_queue';
export const QUEUE = 'files';
export const JOBS = `${SCHEMA}.job`;

const INSTALL_LOCK = `hashtext('${SCHEMA}'), 0`;

/** Without the first, each fetch sorts all the waiting jobs; without the second, each search for orphans reads them. */
const INDEXES = `
  create index if not exists job_oldest on ${JOBS} (name, created_on, id) where state < 'active';
  create index if not exists job_active on ${JOBS} (name) where state = 'active'`;

async function isInstalled(session: Session): Promise<boolean> {
  const { rows } = await session.executeSql(`select where to_regclass('${SCHEMA}.job_active') is not null`);
  return rows.length > 0;
}

/** Starts pg-boss without its timers: jobs neither expire nor are archived, and a finished one is deleted. */
export async function startBoss(session: Session): Promise<PgBoss> {
  const boss = new PgBoss({ db: session, schema: SCHEMA, supervise: false, schedule: false });
  // Workers that start together on a new database must not all create the schema.
  await session.executeSql(`select pg_advisory_lock(${INSTALL_LOCK})`);
  await boss.start();
  if (!(await isInstalled(session))) {
    // `short` keeps one waiting job for each key. Workers give a job up themselves, and note its file as failed.
    await boss.createQueue(QUEUE, { name: QUEUE, policy: 'short', retryDelay: 1, retryLimit: 2 ** 31 - 1 });
    await session.executeSql(INDEXES);
  }
  await session.executeSql(`select pg_advisory_unlock(${INSTALL_LOCK})`);
  return boss;
}
