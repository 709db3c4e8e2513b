import { Table, toRowsData } from '@eparse/core';
import { GridBuilder } from '@eparse/workbook';
import { between, eq, min, sql } from 'drizzle-orm';
import type { Condition } from '../../filter/conditions';
import type { StoredRecord, StoredSummary } from '../../store';
import type { Session } from '../driver';
import type { NormalizedSource } from '../read/normalized-source';
import { limitTo, type Page, recordsQuery } from '../read/queries';
import { cells, rows, tables } from '../schema';
import { run, select } from '../statements';
import { parseDetails } from './details';
import { assembleTables, type IdentifiedTable } from './run-table';
import { readSavedTable } from './saved-table';
import { readStoredTables, type StoredTable } from './stored-tables';

/** `hasRoles` is false for a database that is still at schema 1.0. */
interface Version {
  source: NormalizedSource;
  hasRoles: boolean;
}

async function* findMatching(
  session: Session,
  { source }: Version,
  conditions: Condition[],
  { limit, offset }: Page,
): AsyncGenerator<StoredTable> {
  const from = source.selectTables(conditions);
  const matching = sql`select distinct ${tables.id} ${from} order by ${tables.id} ${limitTo(offset + limit)}`;
  let seen = 0;
  for await (const batch of session.connection.stream<{ id: number }>(matching)) {
    for (const { id } of batch) if (++seen > offset) yield (await readStoredTables(session, eq(tables.id, id)))[0]!;
  }
}

async function* readWhole(session: Session, version: Version, stored: StoredTable): AsyncGenerator<IdentifiedTable> {
  const details = parseDetails(stored);
  if (details) {
    yield { id: stored.id, table: await readSavedTable(session, stored, details, version.hasRoles) };
    return;
  }
  const all = version.source.select([]);
  const own = { ...all, from: sql`${all.from} and ${between(rows.id, stored.id, stored.lastId)}` };
  yield* assembleTables(session.connection.stream<StoredRecord>(recordsQuery(version.source.fields, own)), () => true);
}

/** Streams, whole, each table that has a record that meets the conditions. */
export async function* readTables(
  session: Session,
  version: Version,
  conditions: Condition[],
  limit: number,
): AsyncGenerator<Table[]> {
  for await (const stored of findMatching(session, version, conditions, { limit, offset: 0 }))
    for await (const { table } of readWhole(session, version, stored)) yield [table];
}

export const summarize = ({ id, table }: IdentifiedTable): StoredSummary => ({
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

/** The same tables without their rows. Only a table that was put together from records has its cells read. */
export async function* readSummaries(
  session: Session,
  version: Version,
  conditions: Condition[],
  page: Page,
): AsyncGenerator<StoredSummary[]> {
  const grid = new GridBuilder().finish();
  for await (const stored of findMatching(session, version, conditions, page)) {
    const details = parseDetails(stored);
    if (details) {
      const { file, sheet, name, range, title } = stored;
      const table = new Table({
        ...details,
        file: file || null,
        sheet,
        name,
        range,
        title,
        grid,
        rows: toRowsData([]),
      });
      yield [summarize({ id: await findFirstRecord(session, stored), table })];
    } else for await (const whole of readWhole(session, version, stored)) yield [summarize(whole)];
  }
}
