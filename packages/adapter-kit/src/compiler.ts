import type { Placeholders } from '@eparse/store/sql';
import { fillPlaceholders, type Query, type SQL } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';

/**
 * Returns the function that turns a query into standard SQL with these placeholders, and its parameters. A query that
 * is kept and run again with other values is built once.
 */
export function createCompiler(
  placeholder: (index: number) => string = () => '?',
): (query: SQL, values?: Placeholders) => [text: string, parameters: unknown[]] {
  const dialect = Object.assign(new PgDialect(), { escapeParam: placeholder });
  const known = new WeakMap<SQL, Query>();
  return (query, values) => {
    const built = known.get(query) ?? dialect.sqlToQuery(query);
    if (!values) return [built.sql, built.params];
    known.set(query, built);
    return [built.sql, fillPlaceholders(built.params, values)];
  };
}
