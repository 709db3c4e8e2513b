export { EparseError, type ErrorCode, type Warning } from './errors';
export { type Area, formatAddress, formatArea, parseArea, type Position } from './grid/area';
export { CellKind, findCell, forEachCell, type Grid } from './grid/grid';
export type { CellStyle } from './grid/style';
export { type Value, valueOf } from './grid/value';
export type { Limits } from './limits';
export { readWorkbook } from './read-workbook';
export type {
  Annotation,
  CellAnnotation,
  DeclaredTable,
  DefinedName,
  Format,
  LevelSpan,
  Sheet,
  SheetInfo,
  Span,
  Sum,
  TextOptions,
  UncalculatedCell,
  Workbook,
  WorkbookOptions,
} from './workbook';
