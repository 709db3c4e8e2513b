import type { Dialect } from '@eparse/store/sql';
import type { Database } from 'better-sqlite3';
import { sql } from 'drizzle-orm';

export const dialect: Dialect = {
  matches: (text, { regexp }) => sql`eparse_matches(${text}, ${`${regexp.flags}/${regexp.source}`})`,
  // SQLite compares the bytes of UTF-8, whose order is that of the code points.
  sortable: (text) => sql`${text}`,
  timestampText: (timestamp) => sql`cast(${timestamp} as text)`,
  among: (key, subquery) => sql`${key} in (${subquery})`,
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
