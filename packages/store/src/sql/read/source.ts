// Where a schema version keeps its records, and the queries that are the same for each.
import { EparseError } from '@eparse/core';
import { type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { type Condition, isNumeric } from '../../filter/conditions';
import type { Field } from '../../filter/filter';
import type { QueryOptions } from '../../store';
import type { Session, SqlDialect } from '../driver';
import { selectList } from '../statements';

export type Fields = Record<Field, SQLWrapper>;

/** The `from` and `where` of the records that meet some conditions, and what puts them in the order of their ids. */
export interface Selection {
  from: SQL;
  order: SQL;
  /** Whether an index finds the records. */
  isIndexed: boolean;
}

/** Where a schema version keeps its records. */
export interface Source {
  fields: Fields;
  select(conditions: Condition[]): Selection;
}

export const NULL_TEXT = sql<null>`cast(null as text)`;

export const NULL_NUMBER = sql<null>`cast(null as integer)`;

/** Streams records or groups, whose `hidden` the engine gives as a number. */
export async function* streamRows<Row extends object>({ connection }: Session, query: SQL): AsyncGenerator<Row[]> {
  for await (const batch of connection.stream<Row>(query)) {
    for (const row of batch as { hidden?: unknown }[])
      if (typeof row.hidden === 'number') row.hidden = row.hidden === 1;
    yield batch;
  }
}

export function checkLimit({ limit = Infinity }: QueryOptions = {}): number {
  if (limit === Infinity || (Number.isSafeInteger(limit) && limit >= 0)) return limit;
  throw new EparseError('bad-option', '`limit` must be a whole number, 0 or more.');
}

/** The limit and offset of a query. */
export interface Page {
  limit: number;
  offset: number;
}

export function checkPage({ offset = 0, ...options }: Partial<Page> = {}): Page {
  if (Number.isSafeInteger(offset) && offset >= 0) return { limit: checkLimit(options), offset };
  throw new EparseError('bad-option', '`offset` must be a whole number, 0 or more.');
}

export const limitTo = (limit: number): SQL => (limit === Infinity ? sql`` : sql`limit ${limit}`.inlineParams());

export const recordsQuery = (fields: Fields, { from, order }: Selection, limit = Infinity): SQL =>
  sql`select ${selectList(fields)} ${from} order by ${order} ${limitTo(limit)}`;

export function groupsQuery(
  field: Field,
  fields: Fields,
  { from }: Selection,
  limit: number,
  dialect: SqlDialect,
): SQL {
  const key = sql`label`;
  const counts = {
    'Total Rows': sql`count(*)`,
    'Data Types': sql`count(distinct ${dialect.sortable(sql`type`)})`,
    'Distinct Values': sql`count(distinct ${dialect.sortable(sql`value`)})`,
  };
  return sql`select ${selectList({ [field]: key, ...counts })}
    from (select ${selectList({ label: fields[field], type: fields.type, value: fields.value })} ${from}) as records
    group by ${key} order by ${isNumeric(field) ? key : dialect.sortable(key)} nulls first ${limitTo(limit)}`;
}
