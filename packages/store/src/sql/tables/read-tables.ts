import type { Table } from '@eparse/core';
import { eq, sql } from 'drizzle-orm';
import type { Condition } from '../../filter/conditions';
import type { StoredRecord } from '../../store';
import type { Session } from '../driver';
import { limitTo, recordsQuery } from '../read/queries';
import { selectList, type Source } from '../read/source';
import { allOf } from '../read/where';
import { parseDetails, type StoredTable, storedTablesQuery } from './details';
import { RunTable } from './run-table';
import { savedTable } from './saved-table';

/** Cuts records into tables, and gives those of which `isWanted` holds for some record. */
async function* tablesOf<R extends StoredRecord>(
  batches: AsyncIterable<R[]>,
  isWanted: (record: R) => boolean,
): AsyncGenerator<Table[]> {
  let table: RunTable | undefined;
  let isTableWanted = false;
  for await (const batch of batches) {
    for (const record of batch) {
      if (!table?.take(record)) {
        if (isTableWanted) yield [table!.finish()];
        [table, isTableWanted] = [new RunTable(record), false];
      }
      isTableWanted ||= isWanted(record);
    }
  }
  if (isTableWanted) yield [table!.finish()];
}

/** Python eparse's table has no key for a table, so all its records are read, each with whether it matches. */
export async function* pythonTables(
  { connection, dialect }: Session,
  source: Source,
  conditions: Condition[],
  limit: number,
): AsyncGenerator<Table[]> {
  if (limit === 0) return;
  const { from, order } = source.select([]);
  const fields = { ...source.fields, matches: sql`(${allOf(conditions, source.fields, dialect)})` };
  const query = sql`select ${selectList(fields)} ${from} order by ${order}`;
  const records = connection.stream<StoredRecord & { matches: unknown }>(query);
  let count = 0;
  for await (const tables of tablesOf(records, ({ matches }) => Boolean(matches))) {
    yield tables;
    if (++count === limit) return;
  }
}

export async function* currentTables(
  session: Session,
  source: Source,
  conditions: Condition[],
  limit: number,
): AsyncGenerator<Table[]> {
  const { connection, schema } = session;
  const { tables, rows } = schema;
  const from = conditions.length > 0 ? source.select(conditions).from : sql`from ${tables}`;
  const matching = sql`select distinct ${tables.id} ${from} order by ${tables.id} ${limitTo(limit)}`;
  for await (const batch of connection.stream<{ id: number }>(matching)) {
    for (const { id } of batch) {
      const stored = (await connection.run<StoredTable>(storedTablesQuery(schema, eq(tables.id, id))))[0]!;
      const details = parseDetails(stored);
      if (details) yield [await savedTable(session, stored, details)];
      else {
        const all = source.select([]);
        const own = { ...all, from: sql`${all.from} and ${rows.id} between ${id} and ${stored.lastId}` };
        yield* tablesOf(connection.stream<StoredRecord>(recordsQuery(source.fields, own)), () => true);
      }
    }
  }
}
