import { fillPlaceholders, type Query, type SQL } from 'drizzle-orm';
import type { Placeholders } from './driver';

/** Returns the function that turns a query into text and parameters. One that is kept and run again is built once. */
export function compilerOf(dialect: {
  sqlToQuery(query: SQL): Query;
}): (query: SQL, values?: Placeholders) => [text: string, parameters: unknown[]] {
  const known = new WeakMap<SQL, Query>();
  return (query, values) => {
    const built = known.get(query) ?? dialect.sqlToQuery(query);
    if (!values) return [built.sql, built.params];
    known.set(query, built);
    return [built.sql, fillPlaceholders(built.params, values)];
  };
}
