export {
  CellKind,
  EparseError,
  type ErrorCode,
  type Format,
  type Limits,
  type SheetInfo,
  type Value,
  type Warning,
} from '@eparse/workbook';
export { isMissingValue } from './detect/corners/missing-values';
export { type Extraction, extractTables } from './extract';
export type { LooseText } from './loose-text';
export { checkOptions as checkReadOptions, type DetectorName, type ReadOptions } from './options';
export { readTables, type ReadResult, resultOf } from './read-tables';
export { loadSource, type LoadedSource, type Source, sourceName } from './source/load';
export { uniqueNames } from './table/column-names';
export { columnTypes } from './table/column-types';
export { answersTo } from './table/describe';
export type { Doubt, DoubtCode } from './table/doubt';
export { type CellRole, type ColumnRole, filledCellRole, ROW_ROLES, type RowRole } from './table/roles';
export type { Caption, CellAnnotation, Column, ColumnType, TableData, TableSummary } from './table/data';
export type { RowReader } from './table/row-reader';
export { Table } from './table/table';
export { pythonValue } from './python-value';
