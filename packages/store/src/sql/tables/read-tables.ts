import { Table, type TableData } from '@eparse/core/internal';
import { between, eq, min, sql } from 'drizzle-orm';
import type { Condition } from '../../filter/conditions';
import { readOlderTable } from '../../legacy/older-table';
import { LoadedTable } from '../../loaded-table';
import type { StoredRecord, StoredSummary } from '../../store';
import type { Session } from '../driver';
import type { NormalizedSource } from '../read/normalized-source';
import { limitTo, type Page, recordsQuery, type Source, streamRows } from '../read/source';
import { cells, rows, tables } from '../schema';
import { run, select } from '../statements';
import { hasCurrentDetails, parseDetails, type Positions } from './details';
import { loadOutline, loadTable } from './load-table';
import { RunTable } from './run-table';
import { readStoredTables, type StoredTable, type TableIds } from './stored-tables';

async function* findMatching(
  session: Session,
  source: NormalizedSource,
  conditions: Condition[],
  { limit, offset }: Page,
): AsyncGenerator<StoredTable> {
  const from = source.selectTables(conditions);
  const matching = sql`select distinct ${tables.id} ${from} order by ${tables.id} ${limitTo(offset + limit)}`;
  let seen = 0;
  for await (const batch of session.connection.stream<{ id: number }>(matching)) {
    for (const { id } of batch)
      if (++seen > offset) yield (await readStoredTables(session, eq(tables.id, id), source.version))[0]!;
  }
}

function readRecords(session: Session, source: Source, { id, lastId }: TableIds): AsyncIterable<StoredRecord[]> {
  const all = source.select([]);
  const own = { ...all, from: sql`${all.from} and ${between(rows.id, id, lastId)}` };
  return streamRows(session, recordsQuery(source.fields, own));
}

/** A table of any schema from 1.0 on. It has `positions` if it was put together from records. */
export async function readTable(
  session: Session,
  source: Source,
  stored: StoredTable,
): Promise<{ table: TableData; positions?: Positions }> {
  if (hasCurrentDetails(stored.details)) {
    const details = parseDetails(stored.details);
    return { table: await loadTable(session, stored, details), positions: details.positions };
  }
  if (stored.details !== null) return { table: await readOlderTable(session, stored) };
  let table: RunTable | undefined;
  for await (const batch of readRecords(session, source, stored)) {
    for (const record of batch) {
      if (table) table.append(record);
      else table = new RunTable(record);
    }
  }
  return table!.finish();
}

/** Streams, whole, each table that has a record that meets the conditions. */
export async function* readTables(
  session: Session,
  source: NormalizedSource,
  conditions: Condition[],
  limit: number,
): AsyncGenerator<Table[]> {
  for await (const stored of findMatching(session, source, conditions, { limit, offset: 0 })) {
    const { table, positions } = await readTable(session, source, stored);
    const { file, isMigrated, timestamp } = stored;
    const ownRecords = positions && {
      readRecords: (): AsyncIterable<StoredRecord[]> => readRecords(session, source, stored),
    };
    yield [new LoadedTable(table, { file, isMigrated, timestamp, ...ownRecords })];
  }
}

export const summarize = (id: number, table: Table): StoredSummary => ({
  id,
  ...table.summary(),
  height: table.height,
});

/** A nearly empty table may have no record for its first cell. */
async function findFirstRecord(session: Session, { id, lastId }: StoredTable): Promise<number> {
  const firstCell = select({ id: min(cells.id) }).from(cells);
  const [first] = await run(session, firstCell.where(between(cells.id, id, lastId)));
  return first?.id ?? id;
}

/** The same tables without their rows. Only one of an older schema has its cells read. */
export async function* readSummaries(
  session: Session,
  source: NormalizedSource,
  conditions: Condition[],
  page: Page,
): AsyncGenerator<StoredSummary[]> {
  for await (const stored of findMatching(session, source, conditions, page)) {
    const table = hasCurrentDetails(stored.details)
      ? loadOutline(stored)
      : new Table((await readTable(session, source, stored)).table);
    yield [summarize(await findFirstRecord(session, stored), table)];
  }
}
