import { EparseError } from '@eparse/core';
import { type SQL, sql } from 'drizzle-orm';
import { isNumeric } from '../../filter/conditions';
import type { Field } from '../../filter/filter';
import type { QueryOptions } from '../../store';
import type { SqlDialect } from '../driver';
import { type Fields, type Selection, selectList } from './source';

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
