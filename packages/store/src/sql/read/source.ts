import { type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import type { Condition } from '../../filter/conditions';
import type { Field } from '../../filter/filter';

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

/** Turns the `hidden` of records or groups from a number into a boolean. */
export async function* withBooleans<Row extends object>(batches: AsyncIterable<Row[]>): AsyncGenerator<Row[]> {
  for await (const batch of batches) {
    for (const row of batch as { hidden?: unknown }[])
      if (typeof row.hidden === 'number') row.hidden = row.hidden === 1;
    yield batch;
  }
}

export const joinWithCommas = (items: SQLWrapper[]): SQL => sql.join(items, sql`, `);

export const selectList = (fields: Record<string, SQLWrapper>): SQL =>
  joinWithCommas(Object.entries(fields).map(([name, field]) => sql`${field} as ${sql.identifier(name)}`));
