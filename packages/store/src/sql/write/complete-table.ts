// Records that were stored without a finished table, by an older eparse or by `addRecords`, get all that a save writes.
// They stay where they are, since users may have built on their ids.
import { Table } from '@eparse/core';
import { RecordReader } from '@eparse/serializer/internal';
import { between, eq } from 'drizzle-orm';
import { toMark } from '../../batches/batch';
import { FactGroups } from '../../batches/fact-groups';
import { ValueList } from '../../batches/value-list';
import { normalizedSource } from '../read/normalized-source';
import { cells, columns, rowDetails, rows, tables } from '../schema';
import { TableDocuments } from '../search/indexing/table-documents';
import type { WriteSession } from '../search/search-index';
import { db, loadObjects, run, select, updateRows } from '../statements';
import { formatDetails, formatRowDetails } from '../tables/details';
import { indexPositions, readRowEntries, type RowEntry } from '../tables/load-table';
import { readTable } from '../tables/read-tables';
import { readStoredTables, type StoredTable } from '../tables/stored-tables';
import type { Parameter, SearchDocument } from '../values';
import { loadOf } from './load-tables';
import { readTableIds } from './remove';

/** What is worked out for this many rows is written before the next are read. */
const BATCH_ROWS = 1024;

const countUp = (length: number): Int32Array => new Int32Array(length).map((_, index) => index);

/** Whether the records have roles, in their rows or in their cells. */
async function hasRoles(session: WriteSession, { id, lastId }: StoredTable): Promise<boolean> {
  for (const table of [rows, cells]) {
    const query = select({ role: table.role })
      .from(table)
      .where(between(table.id, id, lastId));
    const [first] = await run(session, query.limit(1));
    if (first?.role) return true;
  }
  return false;
}

/** Gives a stored table its details, its facts, its place in the search index and, if it has none, its roles. */
export async function completeTable(session: WriteSession, id: number): Promise<void> {
  const [stored] = (await readStoredTables(session, eq(tables.id, id))) as [StoredTable];
  const { table: data, positions } = await readTable(session, normalizedSource(session.dialect), stored);
  const table = new Table(data);
  const places = positions ?? { rows: countUp(table.height), columns: countUp(table.width) };
  const [rowAt, columnAt] = [indexPositions(places.rows), indexPositions(places.columns)];
  const entries = Array.from(places.rows, (): RowEntry[] => []);
  for (const entry of await readRowEntries(session, stored)) entries[rowAt.get(entry.position) ?? -1]?.push(entry);
  const needsRoles = !(await hasRoles(session, stored));
  const reader = new RecordReader(table);
  const facts = new FactGroups(data, {
    id,
    firstEntry: (row) => entries[row]![0]!.id,
    lastEntry: (row) => entries[row]!.at(-1)!.id,
    columnPosition: (column) => places.columns[column]!,
  });
  const index = new TableDocuments(table, stored.file.name, facts.reader);

  async function writeRows(start: number, end: number): Promise<void> {
    const ofRows: Parameter[][] = [];
    const ofCells: Parameter[][] = [];
    const groups = new ValueList();
    const documents: SearchDocument[] = [];
    for (let row = start; row < end; row++) {
      facts.read(row);
      index.addRow(documents, reader.read(row), row, entries[row]![0]!);
      const meaning = needsRoles ? [table.rowRole(row), data.rows.units[row] ?? null] : [];
      for (const { id: rowId, firstColumn, lastColumn } of entries[row]!) {
        ofRows.push([rowId, facts.rowLabel(row), facts.period, facts.span, facts.grouped, ...meaning]);
        for (let position = firstColumn; position <= lastColumn; position++) {
          const group = facts.groupOf(columnAt.get(position) ?? -1);
          if (group !== null) ofCells.push([rowId + position - firstColumn, group]);
        }
      }
    }
    facts.endGroups(groups);
    if (end === table.height) index.endBlock(documents);
    const changed = [rows.label, rows.period, rows.span, rows.grouped, ...(needsRoles ? [rows.role, rows.unit] : [])];
    await updateRows(session, [rows.id], changed, ofRows);
    await updateRows(session, [cells.id], [cells.factGroup], ofCells);
    await session.connection.load(loadOf('factGroups', groups.pack()));
    await session.search?.addDocuments(session, documents);
  }

  for (let row = 0; row < table.height; row += BATCH_ROWS)
    await writeRows(row, Math.min(table.height, row + BATCH_ROWS));
  const ofColumns = table.columns.map(({ type, role, unit }, column) => [
    ...[id, places.columns[column]!, facts.columnLabel(column)],
    ...(needsRoles ? [type, role, unit] : []),
  ]);
  const changed = [columns.label, ...(needsRoles ? [columns.type, columns.role, columns.unit] : [])];
  await updateRows(session, [columns.tableId, columns.position], changed, ofColumns);
  const fieldFacts = new ValueList();
  facts.addFieldFacts(fieldFacts);
  await session.connection.load(loadOf('fieldFacts', fieldFacts.pack()));
  await session.connection.load(loadObjects(rowDetails, [{ tableId: id, details: formatRowDetails(data.rows) }]));
  const own = { details: formatDetails(data, positions), file: data.file, unit: data.unit };
  await run(
    session,
    db
      .update(tables)
      .set({ ...own, hidden: toMark(data.hidden) })
      .where(eq(tables.id, id)),
  );
}

/** The end of a migration: gives the tables that an older eparse stored what this one would have stored with them. */
export async function completeTables(session: WriteSession): Promise<void> {
  for (const { id, lastId } of await readTableIds(session)) {
    await session.search?.remove(session, id, lastId);
    await completeTable(session, id);
  }
}
