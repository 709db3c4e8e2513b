import type { ColumnRole } from '@eparse/core';
import { eq, sql } from 'drizzle-orm';
import type { Session } from '../driver';
import { columns, files, tables } from '../schema';
import { select } from '../statements';
import { type Details, hasCurrentDetails, parseDetails } from '../tables/details';
import type { TableIds } from '../tables/stored-tables';

/** What a row and a column have in common. */
export interface Labelled {
  header: string;
  /** Null where it only repeats the header. */
  path: string | null;
  unit: string | null;
}

export interface SearchedColumn extends Labelled {
  position: number;
  role: ColumnRole | null;
}

/** All that a table says beside its rows. */
export interface SearchedTable extends TableIds {
  file: string;
  sheet: string;
  name: string;
  range: string;
  title: string | null;
  unit: string | null;
  /** With its fields. */
  notes: string[];
  headerRows: number;
  headerColumns: number;
  columns: SearchedColumn[];
}

type TableEntry = Omit<SearchedTable, 'notes' | 'headerRows' | 'headerColumns' | 'columns'> & {
  details: string | null;
};

const TABLE = select({
  ...{ id: tables.id, lastId: tables.lastId, file: files.name, sheet: tables.sheet, name: tables.name },
  ...{ range: tables.range, title: tables.title, unit: tables.unit, details: tables.details },
})
  .from(tables)
  .innerJoin(files, eq(files.id, tables.fileId))
  .where(sql`${tables.id} = (select max(id) from ${tables} where id <= ${sql.placeholder('cellId')})`)
  .getSQL();

const COLUMNS = select({
  ...{ position: columns.position, role: columns.role },
  ...{ header: columns.header, path: columns.path, unit: columns.unit },
})
  .from(columns)
  .where(eq(columns.tableId, sql.placeholder('id')))
  .orderBy(columns.position)
  .getSQL();

/** The table that holds a cell. Records of schema 1.1 may have no details, and then one header row and column. */
export async function readSearchedTable({ connection }: Session, cellId: number): Promise<SearchedTable> {
  const [entry] = (await connection.run<TableEntry>(TABLE, { cellId })) as [TableEntry];
  const { details } = entry;
  const {
    notes = [],
    headerRows = 1,
    headerColumns = 1,
  } = hasCurrentDetails(details) ? parseDetails(details) : (JSON.parse(details ?? '{}') as Partial<Details>);
  const tableColumns = await connection.run<SearchedColumn>(COLUMNS, { id: entry.id });
  return { ...entry, notes, headerRows, headerColumns, columns: tableColumns };
}
