// pg-boss knows a dead worker only by a time-out, which must outlast the slowest file. So a worker also holds an
// advisory lock for each of its jobs. The server frees the locks with the connection, which shows a death at once.
import type { Link } from '../link';
import { JOBS, QUEUE } from './boss';

const LOCK_CLASS = `hashtext('${JOBS}')`;

/**
 * The server ends the session of a worker that is frozen or cut off: a live one speaks every second. Servers older
 * than 14 have only the TCP probes. A take or a finish that a crash of the server undoes only repeats a job, so neither
 * waits for the disk.
 */
const WORKER_SETTINGS = `
  select set_config(name, value, false) from pg_settings join (values
    ('idle_session_timeout', '60s'), ('idle_in_transaction_session_timeout', '60s'),
    ('tcp_keepalives_idle', '30'), ('tcp_keepalives_interval', '10'), ('tcp_keepalives_count', '3'),
    ('synchronous_commit', 'off')
  ) as wanted (name, value) using (name)`;

export async function becomeWorker(link: Link): Promise<void> {
  await link.query(WORKER_SETTINGS);
}

/** The lock is shared, so two jobs whose ids have one hash do not wait for each other. */
export async function hold(link: Link, id: string): Promise<void> {
  await link.query(`select pg_advisory_lock_shared(${LOCK_CLASS}, hashtext($1))`, [id]);
}

export async function release(link: Link, id: string): Promise<void> {
  await link.query(`select pg_advisory_unlock_shared(${LOCK_CLASS}, hashtext($1))`, [id]);
}

/** The jobs that were taken and that nobody holds. They stay locked until the transaction ends. */
export async function orphans(link: Link): Promise<string[]> {
  const rows = await link.query<{ id: string }>(`
    select id from ${JOBS}
    where name = '${QUEUE}' and state = 'active' and hashtext(id::text)::oid not in (
      select objid from pg_locks where locktype = 'advisory' and classid = ${LOCK_CLASS}::oid
    )
    for update skip locked`);
  return rows.map(({ id }) => id);
}
