import type { Column, Table } from 'drizzle-orm';

type TableWith<Name extends string> = Table & Record<Name, Column>;

/**
 * The Drizzle tables that an adapter defines. docs/databases.md describes them.
 *
 * A table's cells have consecutive ids, row by row, and a table or a row has the id of its first cell. So a cell needs
 * no reference and no index but its id: it is at `rows.id + columns.position - rows.firstColumn`.
 */
export interface Schema {
  files: TableWith<
    | 'id'
    | 'path'
    | 'name'
    | 'migrated'
    | 'savedAt'
    | 'contentHash'
    | 'optionsHash'
    | 'stamp'
    | 'failedAt'
    | 'failureCode'
    | 'failureReason'
  >;
  tables: TableWith<
    'id' | 'lastId' | 'fileId' | 'sheet' | 'name' | 'range' | 'title' | 'cells' | 'timestamp' | 'details'
  >;
  columns: TableWith<'tableId' | 'position' | 'letters' | 'header' | 'path'>;
  rows: TableWith<'id' | 'tableId' | 'position' | 'sheetRow' | 'firstColumn' | 'lastColumn' | 'header' | 'path'>;
  cells: TableWith<'id' | 'kind' | 'value' | 'number' | 'type' | 'timestamp'>;
}
