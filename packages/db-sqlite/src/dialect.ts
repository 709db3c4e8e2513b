import { type DialectDefinition, sql } from '@eparse/adapter-kit';
import type { Database } from 'better-sqlite3';

/** It sorts after every other character. */
const LAST_CHARACTER = '\u{10FFFF}';

/** What the planner takes a table to hold, if it has no statistics. */
const ASSUMED_ROWS = 2 ** 20;

/** SQLite compares the bytes of UTF-8, whose order is that of the code points, so text needs no help to sort. */
export const dialect: DialectDefinition = {
  matches(text, { regexp, prefilter }) {
    const matches = sql`eparse_matches(${text}, ${`${regexp.flags}/${regexp.source}`})`;
    // `like` sees a text only up to its first NUL.
    return prefilter === undefined
      ? matches
      : sql`case when ${text} like ${prefilter} or instr(${text}, char(0)) then ${matches} else false end`;
  },
  // The likelihood counts once for each end.
  isInRange: (key, first, last, count) =>
    sql`likelihood(${key} between ${first} and ${last}, ${sql.raw(Math.sqrt(count / ASSUMED_ROWS).toFixed(4))})`,
  startsWith: (text, prefix) => sql`${text} between ${prefix} and ${prefix + LAST_CHARACTER}`,
  listColumns: (table) => sql`select name from pragma_table_info(${table})`,
  listRelations: sql`select name, 'main' as "schema", case type when 'view' then sql end as definition
    from sqlite_schema where type in ('table', 'view')`,
  // Only a key of the type `integer` is the table's own, and needs no index beside it.
  types: { bigint: 'integer', 'double precision': 'real', interval: 'text' },
  // A column without a type keeps any value as it is, and a column of dates takes times too.
  unknownType: '',
  changeColumnType: () => [],
};

/** SQLite has no regular expressions, and its LIKE knows the case of ASCII letters only. */
export function addFunctions(client: Database): void {
  const compiled = new Map<string, RegExp>();
  client.function('eparse_matches', { deterministic: true }, (text: string | null, pattern: string) => {
    let regexp = compiled.get(pattern);
    if (!regexp) {
      const slash = pattern.indexOf('/');
      compiled.set(pattern, (regexp = new RegExp(pattern.slice(slash + 1), pattern.slice(0, slash))));
    }
    return text === null ? null : Number(regexp.test(text));
  });
}
