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
import { formatDetails, formatRowDetails, type Positions } from '../tables/details';
import { indexPositions, readRowEntries, type RowEntry } from '../tables/load-table';
import { readTable } from '../tables/read-tables';
import { readStoredTables, type StoredTable } from '../tables/stored-tables';
import type { Parameter, SearchDocument } from '../values';
import { loadOf } from './load-tables';

/** What is worked out for this many rows is written before the next are read. */
const BATCH_ROWS = 1024;

const countUp = (length: number): Int32Array => new Int32Array(length).map((_, index) => index);

/** A table's rows and columns, with the entries of `rows` that each row has. */
interface StoredPlaces extends Positions {
  entries: RowEntry[][];
}

async function readPlaces(session: WriteSession, stored: StoredTable, positions: Positions): Promise<StoredPlaces> {
  const rowAt = indexPositions(positions.rows);
  const entries = Array.from(positions.rows, (): RowEntry[] => []);
  for (const entry of await readRowEntries(session, stored)) entries[rowAt.get(entry.position) ?? -1]?.push(entry);
  return { ...positions, entries };
}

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

class Completion {
  private readonly facts: FactGroups;
  private readonly reader: RecordReader;
  private readonly documents: TableDocuments;

  constructor(
    private readonly session: WriteSession,
    private readonly stored: StoredTable,
    private readonly table: Table,
    private readonly places: StoredPlaces,
    private readonly needsRoles: boolean,
  ) {
    this.reader = new RecordReader(table);
    this.facts = new FactGroups(table.data, {
      id: stored.id,
      firstEntry: (row) => places.entries[row]![0]!.id,
      lastEntry: (row) => places.entries[row]!.at(-1)!.id,
      columnPosition: (column) => places.columns[column]!,
    });
    this.documents = new TableDocuments(table, stored.file.name, this.facts.reader);
  }

  async writeRows(start: number, end: number): Promise<void> {
    const { session, table, places, facts, reader } = this;
    const columnAt = indexPositions(places.columns);
    const ofRows: Parameter[][] = [];
    const ofCells: Parameter[][] = [];
    const groups = new ValueList();
    const documents: SearchDocument[] = [];
    for (let row = start; row < end; row++) {
      facts.read(row);
      this.documents.addRow(documents, reader.read(row), row, places.entries[row]![0]!);
      const meaning = this.needsRoles ? [table.rowRole(row), table.data.rows.units[row] ?? null] : [];
      for (const { id, firstColumn, lastColumn } of places.entries[row]!) {
        ofRows.push([id, facts.rowLabel(row), facts.period, facts.span, facts.grouped, ...meaning]);
        for (let position = firstColumn; position <= lastColumn; position++) {
          const group = facts.groupOf(columnAt.get(position) ?? -1);
          if (group !== null) ofCells.push([id + position - firstColumn, group]);
        }
      }
    }
    facts.endGroups(groups);
    if (end === table.height) this.documents.endBlock(documents);
    await updateRows(
      session,
      [rows.id],
      [rows.label, rows.period, rows.span, rows.grouped, ...(this.needsRoles ? [rows.role, rows.unit] : [])],
      ofRows,
    );
    await updateRows(session, [cells.id], [cells.factGroup], ofCells);
    await session.connection.load(loadOf('factGroups', groups.pack()));
    await session.search?.addDocuments(session, documents);
  }

  async writeColumnsAndFields(): Promise<void> {
    const { session, stored, table, places, facts, needsRoles } = this;
    const changes = table.columns.map(({ type, role, unit }, column) => [
      ...[stored.id, places.columns[column]!, facts.columnLabel(column)],
      ...(needsRoles ? [type, role, unit] : []),
    ]);
    const changed = [columns.label, ...(needsRoles ? [columns.type, columns.role, columns.unit] : [])];
    await updateRows(session, [columns.tableId, columns.position], changed, changes);
    const fieldFacts = new ValueList();
    facts.addFieldFacts(fieldFacts);
    await session.connection.load(loadOf('fieldFacts', fieldFacts.pack()));
  }
}

/** Gives a stored table its details, its facts, its place in the search index and, if it has none, its roles. */
export async function completeTable(session: WriteSession, id: number): Promise<void> {
  const [stored] = (await readStoredTables(session, eq(tables.id, id))) as [StoredTable];
  const { table: data, positions } = await readTable(session, normalizedSource(session.dialect), stored);
  const table = new Table(data);
  const places = await readPlaces(
    session,
    stored,
    positions ?? { rows: countUp(table.height), columns: countUp(table.width) },
  );
  const completion = new Completion(session, stored, table, places, !(await hasRoles(session, stored)));
  for (let row = 0; row < table.height; row += BATCH_ROWS)
    await completion.writeRows(row, Math.min(table.height, row + BATCH_ROWS));
  await completion.writeColumnsAndFields();
  await session.connection.load(loadObjects(rowDetails, [{ tableId: id, details: formatRowDetails(data.rows) }]));
  const changes = {
    details: formatDetails(data, positions),
    file: data.file,
    unit: data.unit,
    hidden: toMark(data.hidden),
  };
  await run(session, db.update(tables).set(changes).where(eq(tables.id, id)));
}

/** The end of a migration: gives the tables that an older eparse stored what this one would have stored with them. */
export async function completeTables(session: WriteSession): Promise<void> {
  const stored = select({ id: tables.id, lastId: tables.lastId }).from(tables);
  for (const { id, lastId } of await run(session, stored.orderBy(tables.id))) {
    await session.search?.remove(session, id, lastId);
    await completeTable(session, id);
  }
}
