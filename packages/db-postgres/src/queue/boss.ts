import PgBoss from 'pg-boss';
import type { Session } from './session';

/** Apart from `pgboss`, which another program in the database may keep at another version. */
export const SCHEMA = 'eparse_queue';

const SUPERVISION_INTERVAL_SECONDS = 60;

type Query = (text: string, parameters: unknown[]) => Promise<unknown[]>;

/** pg-boss writes its parameters for the `pg` client: a list of ids as an array, and a list of jobs as JSON text. */
function toParameter(value: unknown): unknown {
  if (Array.isArray(value)) return `{${value.join()}}`;
  return typeof value === 'string' && value.startsWith('[') ? JSON.parse(value) : (value ?? null);
}

function createBoss(query: Query, options: PgBoss.ConstructorOptions): PgBoss {
  const db: PgBoss.Db = {
    executeSql: async (text, values = []) => ({ rows: await query(text, values.map(toParameter)) }),
  };
  return new PgBoss({ db, schema: SCHEMA, schedule: false, ...options });
}

/** pg-boss with no timers, whose calls join the session's transaction under way. */
export const createClient = ({ link }: Session): PgBoss =>
  createBoss((text, parameters) => link.query(text, parameters), { supervise: false });

/** pg-boss's supervision, which expires, archives and drops jobs. Its statements wait for the session's transactions. */
export function createSupervisor(session: Session, onError: () => void): PgBoss {
  const query: Query = (text, parameters) => session.exclusive(() => session.link.query(text, parameters));
  const options = { supervise: true, migrate: false, maintenanceIntervalSeconds: SUPERVISION_INTERVAL_SECONDS };
  return createBoss(query, options).on('error', onError);
}
