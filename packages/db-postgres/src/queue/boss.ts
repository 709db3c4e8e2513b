import PgBoss from 'pg-boss';
import type { Link } from '../link';

/** Apart from `pgboss`, which another program in the database may keep at another version. */
const SCHEMA = 'eparse_queue';
export const QUEUE = 'files';
export const JOBS = `${SCHEMA}.job`;

const INSTALL_LOCK = `hashtext('${SCHEMA}'), 0`;

/** Without the first, each fetch sorts all the waiting jobs; without the second, each search for orphans reads them. */
const INDEXES = `
  create index if not exists job_oldest on ${JOBS} (name, created_on, id) where state < 'active';
  create index if not exists job_active on ${JOBS} (name) where state = 'active'`;

/** pg-boss writes its parameters for the `pg` client: a list of ids as an array, and a list of jobs as JSON text. */
function parameterOf(value: unknown): unknown {
  if (Array.isArray(value)) return `{${value.join()}}`;
  return typeof value === 'string' && value.startsWith('[') ? JSON.parse(value) : (value ?? null);
}

const databaseOf = (link: Link): PgBoss.Db => ({
  executeSql: async (text, values = []) => ({ rows: await link.query(text, values.map(parameterOf)) }),
});

async function isInstalled(link: Link): Promise<boolean> {
  const rows = await link.query(`select where to_regclass('${SCHEMA}.job_active') is not null`);
  return rows.length > 0;
}

/** Starts pg-boss without its timers: jobs neither expire nor are archived, and a finished one is deleted. */
export async function startBoss(link: Link): Promise<PgBoss> {
  const boss = new PgBoss({ db: databaseOf(link), schema: SCHEMA, supervise: false, schedule: false });
  // Workers that start together on a new database must not all create the schema.
  await link.query(`select pg_advisory_lock(${INSTALL_LOCK})`);
  await boss.start();
  if (!(await isInstalled(link))) {
    // `short` keeps one waiting job for each key. Workers give a job up themselves, and note its file as failed.
    await boss.createQueue(QUEUE, { name: QUEUE, policy: 'short', retryDelay: 1, retryLimit: 2 ** 31 - 1 });
    await link.query(INDEXES);
  }
  await link.query(`select pg_advisory_unlock(${INSTALL_LOCK})`);
  return boss;
}
