import PgBoss from 'pg-boss';
import { SCHEMA } from './boss';
import { LEASE_QUEUE } from './lease';
import type { Session } from './session';

/** Workers that start together on a new database must not all create the same things. */
const LOCK = `select pg_advisory_xact_lock(hashtext('${SCHEMA}'), 0)`;

/**
 * pg-boss has no index for the order in which it fetches, so without this one each fetch sorts all waiting jobs.
 * With 200,000 of them, that reads over 4,000 pages instead of 5.
 */
const ORDER_INDEX = `create index job_oldest on ${SCHEMA}.job (name, created_on, id) where state < 'active'`;

const MINUTES_PER_YEAR = 365 * 24 * 60;

const QUEUE_OPTIONS = {
  // Workers give a job up themselves, and note its file as failed.
  retryLimit: 2 ** 31 - 1,
  retryDelay: 1,
  // Nearly the longest that pg-boss allows. A lease frees a dead worker's jobs much sooner.
  expireInSeconds: 23 * 60 * 60,
  // By default, supervision would drop a job that has waited for two weeks.
  retentionMinutes: 50 * MINUTES_PER_YEAR,
};

/** The schema that holds eparse's tables, or else the one in which they would be created. */
const CELLS_SCHEMA = `
  select coalesce(
    (select nspname from pg_class join pg_namespace on pg_namespace.oid = relnamespace
      where pg_class.oid = to_regclass('excelparse')),
    current_schema(), 'public'
  )::text as name`;

async function installSchema({ link }: Session): Promise<void> {
  const [found] = await link.query<{ isInstalled: boolean }>(`
    select exists (select from pg_class where relnamespace = pg_namespace.oid) as "isInstalled"
    from pg_namespace where nspname = '${SCHEMA}'`);
  if (found?.isInstalled) return;
  // Even `create schema if not exists` needs CREATE on the database, so it is left out where the schema is there.
  const plans = PgBoss.getConstructionPlans(SCHEMA);
  const needed = found ? plans.replace(/create schema if not exists \w+\s*;/i, '') : plans;
  await link.query(needed.replace(/commit;\s*$/i, ORDER_INDEX));
}

/** Creates what is missing, and resolves to the name of the queue for the schema that this session saves cells in. */
export function install(session: Session, boss: PgBoss): Promise<string> {
  return session.transaction(async () => {
    await session.link.query(LOCK);
    await installSchema(session);
    await boss.start();

    const [schema] = await session.link.query<{ name: string }>(CELLS_SCHEMA);
    const name = `files/${encodeURIComponent(schema!.name)}`;
    // `short` keeps one waiting job for each key. Creating a queue that exists changes nothing.
    await boss.createQueue(name, { ...QUEUE_OPTIONS, name, policy: 'short' });
    await boss.createQueue(LEASE_QUEUE, { ...QUEUE_OPTIONS, name: LEASE_QUEUE });
    return name;
  });
}
