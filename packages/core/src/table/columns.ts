import type { Column, ColumnData } from './data';

export const toColumnData = (column: Column, place: number): ColumnData => ({
  name: column.name,
  path: column.path,
  type: column.type,
  role: column.role,
  unit: column.unit,
  place,
  header: column.path.at(-1) ?? '',
  hidden: false,
  reason: null,
  placeholders: {},
  flags: {},
  units: {},
  fractions: [],
  dates: 'day',
  blankRecords: [],
});

export const firstHeader = (columns: Column[]): string | undefined =>
  columns.find(({ path }) => path.length > 0)?.path[0];
