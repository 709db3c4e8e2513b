import type { Caption, ColumnRole, RowRole } from '@eparse/core/internal';
import { eq, sql } from 'drizzle-orm';
import type { Session } from '../../driver';
import { columns, files, tables } from '../../schema';
import { select } from '../../statements';
import { type Details, hasCurrentDetails, parseDetails } from '../../tables/details';
import type { StoredTable } from '../../tables/stored-tables';
import { toLooseCell } from '../indexing/save-loose-text';
import type { LooseCell } from '../loose-cells';

/** What a row and a column have in common. */
export interface Labelled {
  header: string;
  /** Null where it only repeats the header. */
  path: string | null;
  unit: string | null;
  role: RowRole | ColumnRole | null;
}

/** All that a table says beside its rows. */
export interface SearchedTable extends Pick<StoredTable, 'id' | 'sheet' | 'name' | 'range' | 'title'> {
  file: string;
  unit: string | null;
  /** With its fields. */
  notes: string[];
  /** Those whose value has a cell of its own outside the table. */
  fields: { label: string; cell: LooseCell }[];
  hidden: boolean;
  headerRows: number;
  columns: (Labelled & { position: number })[];
}

const TABLE = select({
  ...{ id: tables.id, file: files.name, sheet: tables.sheet, name: tables.name },
  ...{ range: tables.range, title: tables.title, unit: tables.unit, details: tables.details },
})
  .from(tables)
  .innerJoin(files, eq(files.id, tables.fileId))
  .where(eq(tables.id, sql.placeholder('id')))
  .getSQL();

const COLUMNS = select({
  ...{ position: columns.position, role: columns.role },
  ...{ header: columns.header, path: columns.path, unit: columns.unit },
})
  .from(columns)
  .where(eq(columns.tableId, sql.placeholder('id')))
  .orderBy(columns.position)
  .getSQL();

function placeFields(sheet: string, fields: Details['fields'], captions: Caption[]): SearchedTable['fields'] {
  let next = 0;
  return Object.entries(fields).flatMap(([label, value]) => {
    const at = captions.findIndex(({ text }, index) => index >= next && text === String(value));
    if (at < 0) return [];
    next = at + 1;
    const { address, text, hidden } = captions[at]!;
    return { label, cell: toLooseCell({ sheet, address, text, value, hidden: hidden && 'row' }, '') };
  });
}

/** Records of schema 1.1 may have no details and no roles, and then one header row and column. */
export async function readSearchedTable({ connection }: Session, id: number): Promise<SearchedTable> {
  const [entry] = await connection.run<SearchedTable & Pick<StoredTable, 'details'>>(TABLE, { id });
  const { sheet, details: text } = entry!;
  const details = hasCurrentDetails(text) ? parseDetails(text) : (JSON.parse(text ?? '{}') as Partial<Details>);
  const { notes = [], fields = {}, captions = [], hidden = false, headerRows = 1, headerColumns = 1 } = details;
  const tableColumns = await connection.run<SearchedTable['columns'][number]>(COLUMNS, { id });
  for (const column of tableColumns) column.role ??= column.position < headerColumns ? 'label' : 'data';
  return { ...entry!, notes, fields: placeFields(sheet, fields, captions), hidden, headerRows, columns: tableColumns };
}
