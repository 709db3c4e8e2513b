export { chooseSheets } from './choose-sheets';
export { EparseError, type ErrorCode, optionName, type Warning } from './errors';
export { describeUncalculated, lacksResults, type Result, type SheetResults, withResults } from './formula/results';
export { findSum } from './formula/sums';
export {
  type Area,
  areaSize,
  columnLetters,
  contains,
  formatAddress,
  formatArea,
  LAST_INDEX,
  overlaps,
  parseArea,
  type Position,
} from './grid/area';
export { GridBuilder } from './grid/builder';
export {
  cellFrom,
  CellKind,
  findCell,
  forEachCell,
  type Grid,
  holdsText,
  lineFrom,
  styleOf,
  textOf,
} from './grid/grid';
export type { CellStyle } from './grid/style';
export { toValue, type Value, valueOf } from './grid/value';
export { checkLimit, type Limits, resolveLimits } from './limits';
export { type NumberRole, numberRoleById as numberRole } from './number-format';
export { loadNumberFormatter, shownText } from './number-format/shown-text';
export { readFormulas, readWorkbook } from './read-workbook';
export { inferValues } from './text/infer-values';
export { findMarkedEncoding, findXmlEncoding } from './text/marked-encoding';
export { isPlaceholderText } from './text/placeholders';
export { checkTextOptions } from './text/options';
export type {
  Annotation,
  CellAnnotation,
  DeclaredTable,
  DefinedName,
  Format,
  Formula,
  FormulaSettings,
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
export { isZip, ZipArchive } from './zip/archive';
export type { ZipBytes, ZipEntry } from './zip/directory';
export { decodeEntryNames } from './zip/entry-names';
