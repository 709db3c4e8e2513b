import { type DialectDefinition, sql } from '@eparse/adapter-kit';
import { STORED_NUL } from './nul';
import { formatRegex } from './regex/regex';

/** Nothing here depends on the database's locale. `readsBytes` tells whether it takes each byte for a character. */
export const createDialect = (readsBytes: () => boolean): DialectDefinition => ({
  matches(text, pattern) {
    const matches = sql`((${text}) collate "C" ~ ${formatRegex(pattern, readsBytes())})`;
    return pattern.prefilter === undefined
      ? matches
      : sql`case when (${text}) collate "C" ilike ${pattern.prefilter} then ${matches} else false end`;
  },
  // NUL must sort first, so it becomes 1 1, and a real 1 becomes 1 2.
  sortable: (text) =>
    sql`(replace(replace(${text}, chr(1), chr(1) || chr(2)), '${sql.raw(STORED_NUL)}', chr(1) || chr(1)) collate "C")`,
  timestampText: (timestamp) => sql`replace(to_char(${timestamp}, 'YYYY-MM-DD HH24:MI:SS.US'), '.000000', '')`,
  among: (key, subquery) => sql`${key} = any(array(${subquery}))`,
  isKey: (key, value) => sql`${key} = any(array[${value}])`,
  // A GIN index has only bitmap scans. Few rows are expected of a sweep, so it is worth sharing among workers.
  allowScans: (isAllowed) => sql`select set_config('enable_seqscan', ${String(isAllowed)}, true),
    set_config('enable_bitmapscan', ${String(isAllowed)}, true), set_config('parallel_tuple_cost', '0', true)`,
  startsWith: (text, prefix) => sql`${text} ^@ ${prefix}`,
  listColumns: (table) => sql`select attname as name from pg_attribute
    where attrelid = to_regclass(quote_ident(${table})) and attnum > 0 and not attisdropped order by attnum`,
  listRelations: sql`select relname::text as name, null as "schema", pg_get_viewdef(oid) as definition from pg_class
    where relkind in ('r', 'p', 'v', 'm') and relnamespace::regnamespace::text !~ '^(pg_|information_schema$)'`,
  // A B-tree refuses a text of over 2,700 bytes.
  textIndexMethod: 'spgist',
});
