import type { Dialect } from '@eparse/store/sql';
import { sql } from 'drizzle-orm';
import { STORED_NUL } from './nul';
import { regexOf } from './regex/regex';

/** Nothing here depends on the database's locale. `readsBytes` tells whether it takes each byte for a character. */
export const dialectOf = (readsBytes: () => boolean): Dialect => ({
  matches: (text, pattern) => sql`((${text}) collate "C" ~ ${regexOf(pattern, readsBytes())})`,
  // NUL must sort first, so it becomes 1 1, and a real 1 becomes 1 2.
  sortable: (text) =>
    sql`(replace(replace(${text}, chr(1), chr(1) || chr(2)), '${sql.raw(STORED_NUL)}', chr(1) || chr(1)) collate "C")`,
  timestampText: (timestamp) => sql`replace(to_char(${timestamp}, 'YYYY-MM-DD HH24:MI:SS.US'), '.000000', '')`,
  among: (key, subquery) => sql`${key} = any(array(${subquery}))`,
});
