import type { Table } from '@eparse/core';
import { between, eq, sql } from 'drizzle-orm';
import type { Condition } from '../../filter/conditions';
import type { StoredRecord } from '../../store';
import type { Session } from '../driver';
import { limitTo, recordsQuery } from '../read/queries';
import type { Source } from '../read/source';
import { rows, tables } from '../schema';
import { parseDetails } from './details';
import { assembleTables } from './run-table';
import { readSavedTable } from './saved-table';
import { readStoredTables } from './stored-tables';

/** Streams, whole, each table that has a record that meets the conditions. */
export async function* readTables(
  session: Session,
  { source, hasRoles }: { source: Source; hasRoles: boolean },
  conditions: Condition[],
  limit: number,
): AsyncGenerator<Table[]> {
  const { connection } = session;
  const from = conditions.length > 0 ? source.select(conditions).from : sql`from ${tables}`;
  const matching = sql`select distinct ${tables.id} ${from} order by ${tables.id} ${limitTo(limit)}`;
  for await (const batch of connection.stream<{ id: number }>(matching)) {
    for (const { id } of batch) {
      const stored = (await readStoredTables(session, eq(tables.id, id)))[0]!;
      const details = parseDetails(stored);
      if (details) yield [await readSavedTable(session, stored, details, hasRoles)];
      else {
        const all = source.select([]);
        const own = { ...all, from: sql`${all.from} and ${between(rows.id, id, stored.lastId)}` };
        yield* assembleTables(connection.stream<StoredRecord>(recordsQuery(source.fields, own)), () => true);
      }
    }
  }
}
