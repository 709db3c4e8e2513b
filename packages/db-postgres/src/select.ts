// A user's statement runs inside one statement of ours, so that nothing it sets can lift the time limit. Its transaction
// is read-only, and is never committed: the connection is closed on it, which also makes a pooler drop the session.
import { randomUUID } from 'node:crypto';
import { EparseError, type SelectLimits, type SelectOutcome, type SelectValue } from '@eparse/adapter-kit';
import { Link } from './link';
import { fromStored } from './nul';
import { findRefusal } from './select-functions';
import { describeUrl } from './url';

/** How long after its time limit a server that does not answer is given up. */
const GRACE_MS = 3000;

/** A cursor takes only one statement, and only one that gives rows. A fetch that finds none still names the columns. */
const runner = ({ maxRows, maxCharacters }: SelectLimits): string => `
declare
  source refcursor; fetched record; has_row boolean; names json; line json;
  lines json[] := '{}'; characters bigint := 0;
begin
  open source no scroll for execute current_setting('eparse.statement');
  loop
    fetch source into fetched;
    has_row := found;
    select json_agg(key), json_agg(case json_typeof(value)
        when 'number' then case when value::text ~ '^-?[0-9]+$' and abs(value::text::numeric) > ${Number.MAX_SAFE_INTEGER}
          then to_json(value::text) else value end
        when 'array' then to_json(value::text) when 'object' then to_json(value::text) else value end)
      into names, line from json_each(to_json(fetched));
    characters := characters + coalesce(length(line::text), 0);
    exit when not has_row or cardinality(lines) = ${maxRows} or characters > ${maxCharacters};
    lines := array_append(lines, coalesce(line, '[]'));
  end loop;
  perform set_config('eparse.outcome',
    json_build_object('columns', coalesce(names, '[]'), 'rows', lines, 'truncated', has_row)::text, true);
exception
  when query_canceled then perform set_config('eparse.outcome', '{"exceeded": "time"}', true);
  when others then perform set_config('eparse.outcome', json_build_object('refusal', sqlerrm)::text, true);
end`;

/** A query can switch to any role of which its user is a member, so all of those count. */
const POWERS = `select current_setting('is_superuser') = 'on' as "isSuperuser", exists (
  select from pg_roles where pg_has_role(session_user, oid, 'member') and (
    rolsuper or rolreplication
    or rolname in ('pg_read_server_files', 'pg_write_server_files', 'pg_execute_server_program', 'pg_signal_backend')
    or exists (select from pg_proc
      where proname in ('pg_read_file', 'pg_read_binary_file', 'pg_ls_dir', 'lo_import', 'lo_export', 'pg_file_write')
        and has_function_privilege(pg_roles.oid, pg_proc.oid, 'execute')))
) as "reachesServer", pg_is_in_recovery() or current_setting('transaction_read_only') = 'on' as "isReadOnly"`;

/**
 * Makes, for this transaction only, a role that can read eparse's tables, and a function that runs as that role. `set
 * role` would not do, since a query can undo it anywhere but in such a function. Temporary views stand in for the
 * tables, because a grant on the tables themselves would make other queries wait.
 */
async function createConfinedRunner(link: Link, limits: SelectLimits, typedTables: string[]): Promise<void> {
  const role = `eparse_reader_${randomUUID().replaceAll('-', '')}`;
  const relations = await link.query<{ name: string; schema: string }>(
    `select quote_ident(relname) as name, relnamespace::regnamespace::text as schema from pg_class
      where relkind in ('r', 'v') and pg_table_is_visible(oid)
        and (relname ~ '^(eparse_|excelparse$)' or (relname = 'facts' and to_regclass('eparse_facts') is null and relkind = 'v')
          or relname::text in (select json_array_elements_text($1::text::json)))`,
    [JSON.stringify(typedTables)],
  );
  const statements = [
    `create role ${role} nologin`,
    ...relations.flatMap(({ name, schema }) => [
      `create temporary view ${name} as select * from ${schema}.${name}`,
      `grant select on pg_temp.${name} to ${role}`,
    ]),
    `create function pg_temp.eparse_select() returns void language plpgsql security definer as $body$${runner(limits)}$body$`,
    `alter function pg_temp.eparse_select() owner to ${role}`,
  ];
  await link.query(statements.join(';\n'));
}

async function run(
  link: Link,
  name: string,
  { statement, limits, typedTables }: { statement: string; limits: SelectLimits; typedTables: string[] },
): Promise<SelectOutcome> {
  const refusal = await findRefusal(link, statement);
  if (refusal) return { refusal };
  const [powers] = await link.query<{ isSuperuser: boolean; reachesServer: boolean; isReadOnly: boolean }>(POWERS);
  const isConfined = powers!.isSuperuser && !powers!.isReadOnly;
  if (isConfined) await createConfinedRunner(link, limits, typedTables);
  else if (powers!.reachesServer) {
    const reason = `this role could reach the server's files or sessions through a query. Connect as one that can only read: see "Grants" in the manual's page on databases.`;
    throw new EparseError('database', reason, { file: name });
  }
  await link.query(
    'set transaction read only; set local extra_float_digits = 3; set local standard_conforming_strings = on',
  );
  await link.query(`select set_config('eparse.statement', $1, true) is null`, [statement]);
  await link.query(isConfined ? 'select pg_temp.eparse_select()' : `do $body$${runner(limits)}$body$`);
  const [found] = await link.query<{ outcome: SelectOutcome }>(
    `select pg_catalog.current_setting('eparse.outcome')::pg_catalog.json as outcome`,
  );
  return found!.outcome;
}

const restoreNul = (value: SelectValue): SelectValue => (typeof value === 'string' ? fromStored(value) : value);

/** The server does not notice that a connection has closed until its query ends. */
async function cancel(url: string, pid: number): Promise<void> {
  const link = new Link(url);
  try {
    await link.open();
    await link.query('select pg_catalog.pg_cancel_backend($1)', [pid]);
  } finally {
    await link.close();
  }
}

export async function select(
  url: string,
  statement: string,
  limits: SelectLimits,
  typedTables: string[],
): Promise<SelectOutcome> {
  const link = new Link(url);
  const { signal, timeoutMs } = limits;
  const close = (): void => void link.close();
  let timer: NodeJS.Timeout | undefined;
  let pid: number | undefined;
  signal?.throwIfAborted();
  signal?.addEventListener('abort', close);
  try {
    await link.open();
    const overdue = new Promise<SelectOutcome>((resolve) => {
      timer = setTimeout(() => resolve({ exceeded: 'time' }), timeoutMs + GRACE_MS);
    });
    await link.query(`begin; set local statement_timeout = ${timeoutMs}; set local jit = off`);
    // Behind a pooler, the process is known only inside the transaction.
    pid = (await link.query<{ pid: number }>('select pg_catalog.pg_backend_pid() as pid'))[0]!.pid;
    const outcome = await Promise.race([run(link, describeUrl(url), { statement, limits, typedTables }), overdue]);
    return 'rows' in outcome ? { ...outcome, rows: outcome.rows.map((row) => row.map(restoreNul)) } : outcome;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', close);
    await link.close();
    if (signal?.aborted && pid !== undefined) await cancel(url, pid);
  }
}
