// The order in which a table's, a column's, a row's and a cell's values are loaded.

export const TABLE_VALUES = [
  'id',
  'lastId',
  'fileId',
  'sheet',
  'name',
  'range',
  'title',
  'cells',
  'timestamp',
  'details',
] as const;
export const COLUMN_VALUES = ['tableId', 'position', 'letters', 'header', 'path'] as const;
export const ROW_VALUES = [
  'id',
  'tableId',
  'position',
  'sheetRow',
  'firstColumn',
  'lastColumn',
  'header',
  'path',
] as const;
export const CELL_VALUES = ['kind', 'value', 'number'] as const;

/** A path that only repeats its header is not kept. */
export const longerPath = (header: string, path: string): string | null => (path === header ? null : path);
