export {
  type Area,
  EparseError,
  type ErrorCode,
  type Format,
  type Limits,
  type Sheet,
  type SheetInfo,
  type Value,
  type Warning,
} from '@eparse/workbook';
export { type Extraction, extractTables } from './extract';
export type { Fact } from './facts/fact';
export type { LooseText } from './loose-text';
export type { ReadOptions } from './options';
export type { DetectedTable, Detector, DetectorName, ShapeOptions } from './table-options';
export type { Rule, TableRule } from './rules/rule';
export { shapeTable } from './shape/shape-table';
export { readRows, type RowError, type RowsOptions, type RowsResult, type SkippedRow } from './rows/read-rows';
export { readTables, type ReadResult } from './read-tables';
export { resultOf } from './result-of';
export type { Source } from './source/load';
export type { Doubt, DoubtCode, Reading } from './table/doubt';
export type { CellRole, ColumnRole, RowRole } from './table/roles';
export type { CellAnnotation, Column, ColumnType, TableSummary } from './table/data';
export { Table } from './table/table';
