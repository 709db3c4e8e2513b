import { type MigrationHooks, runScript, type Session, sql } from '@eparse/adapter-kit/internal';
import { isPythonIndex } from '@eparse/store/sql';
import { grantLike, readPrivileges } from './privileges';

/** While a step waits for a table, every later query of that table waits too. */
const MAX_LOCK_WAIT_SECONDS = 120;

/** Whatever PostgreSQL would drop with Python eparse's table or refuse to leave behind, but the table's own parts. */
async function findDependents({ connection }: Session): Promise<string[]> {
  const dependents = await connection.run<{ description: string; index: string | null }>(
    sql`select distinct
        regexp_replace(pg_describe_object(classid, objid, 0), '^rule _RETURN on ', '') as description,
        case when relation.relkind = 'i' then relation.relname::text end as index
      from pg_class as python
      join pg_depend on deptype in ('n', 'a') and (refclassid, refobjid) in
        (('pg_class'::regclass, python.oid), ('pg_type'::regclass, python.reltype))
      left join pg_class as relation on classid = 'pg_class'::regclass and relation.oid = objid
      left join pg_constraint as rule on classid = 'pg_constraint'::regclass and rule.oid = objid
      where python.oid = to_regclass('excelparse') and classid <> 'pg_attrdef'::regclass
        and relation.relkind is distinct from 'S' and coalesce(rule.contype not in ('p', 'n'), true)
      union
      select 'row-level security of excelparse', null from pg_class where oid = to_regclass('excelparse') and relrowsecurity
      order by 1`,
  );
  return dependents
    .filter(({ index }) => !index || !isPythonIndex(index))
    .map(({ description }) => `the ${description}`);
}

export const migrationHooks: MigrationHooks = {
  // A view that has only gained columns keeps all that depends on it.
  findObstacles: (session, { dropsTable }) => (dropsTable ? findDependents(session) : Promise.resolve([])),

  async aroundStep(session, { from }, apply) {
    const before = await readPrivileges(session, from.startsWith('0.') ? 'excelparse' : 'eparse_tables');
    // New tables go beside the old, also where another schema comes first in the search path.
    await session.connection.run(sql`select set_config('search_path', ${before.schema}, true)`);
    await runScript(session, `set local lock_timeout = '${MAX_LOCK_WAIT_SECONDS}s';`);
    await apply();
    await grantLike(session, before);
  },

  async replaceView(session, query) {
    // Replacing a view keeps its owner, grants, triggers and comments, but not options such as security_invoker.
    const [view] = await session.connection.run<{ options: string | null }>(
      sql`select array_to_string(reloptions, ', ') as options from pg_class where oid = to_regclass('excelparse')`,
    );
    const options = view?.options ? `with (${view.options})` : '';
    await session.connection.run(sql.raw(`create or replace view excelparse ${options} as ${query}`));
  },
};
