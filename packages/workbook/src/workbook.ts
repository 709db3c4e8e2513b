import type { Warning } from './errors';
import type { Area, Position } from './grid/area';
import type { Grid } from './grid/grid';
import type { Limits } from './limits';

export type Format = 'xlsx' | 'xlsb' | 'xls' | 'ods' | 'fods' | 'xml' | 'html' | 'csv';

export interface SheetInfo {
  name: string;
  hidden: boolean;
}

/** Rows or columns from `first` through `last`, counted from 0. */
export interface Span {
  first: number;
  last: number;
}

/** Rows or columns that are grouped in an outline. The outermost group has level 1. */
export interface LevelSpan extends Span {
  level: number;
}

/** A formula that only adds up other cells of its own row, or of its own column. */
export interface Sum extends Position {
  /** `column` for `=SUM(B2:B9)` in B10, and `row` for `=B2+C2` in D2. */
  along: 'row' | 'column';
  /** What it adds, in order: rows for a sum along its column, and columns for one along its row. */
  spans: Span[];
}

/** What a cell says beside its value. */
export interface Annotation {
  /** In A1 notation, with its `=`. */
  formula?: string;
  comment?: string;
  /** An address on the web, a file, or `#` and a place in the workbook. */
  link?: string;
  /** The cell's text, or a part of it, is struck through. */
  struck?: true;
}

export interface CellAnnotation extends Position, Annotation {}

/** A formula of an xlsx, as a calculation needs it. */
export interface Formula extends Position {
  /** Without its `=`. Empty for a data table. */
  text: string;
  /** The cell that `text` is written for, where several share it. */
  origin: Position | undefined;
  /** The cells that an array formula or a data table fills. */
  array: Area | undefined;
  /** Whether it is a dynamic array, which grows and shrinks with its result. */
  spills: boolean;
  /** The cell's index in `Grid.styles`. */
  style: number;
  /** A result is `doubtful` if it is a 0 that may or may not be a placeholder. */
  result: 'saved' | 'doubtful' | 'missing';
}

/** A defined name with whatever it stands for. */
export interface NamedFormula {
  name: string;
  /** The sheet that it belongs to, unless it is the workbook's. */
  sheet: string | undefined;
  text: string;
}

/** What a workbook's formulas depend on beside its cells. */
export interface FormulaSettings {
  names: NamedFormula[];
  date1904: boolean;
  /** Excel's "precision as displayed". */
  roundsAsShown: boolean;
}

/** A formula that is read as blank, since it has no result. */
export interface UncalculatedCell extends Position {
  /** What kept it from being calculated, such as `the function TODAY`. */
  cause?: string;
}

/** A range that the workbook itself calls a table. */
export interface DeclaredTable {
  name: string;
  area: Area;
  headerRows: number;
  /** Present only from `readFormulas`, as is `totalRows`. */
  columns?: string[];
  totalRows?: number;
}

export interface Sheet extends SheetInfo {
  /** The sheet's place in `Workbook.sheetList`. */
  index: number;
  grid: Grid;
  merges: Area[];
  declaredTables: DeclaredTable[];
  hiddenRows: Span[];
  hiddenColumns: Span[];
  frozenRows: number;
  frozenColumns: number;
  /** The grouped rows, in order. Absent where there are none, as are the next two. */
  rowLevels?: LevelSpan[];
  columnLevels?: LevelSpan[];
  /** In reading order. `findSum` looks one up. */
  sums?: Sum[];
  /** In reading order, also of cells that are blank. Present only with the option `annotations`. */
  annotations?: CellAnnotation[];
  /** Absent where there are none. */
  uncalculated?: UncalculatedCell[];
  /** Present only from `readFormulas`. */
  formulas?: Formula[];
}

/** A name for one rectangle of one sheet. */
export interface DefinedName {
  name: string;
  sheet: string;
  area: Area;
}

export interface Workbook {
  format: Format;
  /** Every worksheet, read or not. A chart sheet has no cells and is not one. */
  sheetList: SheetInfo[];
  /** The sheets that were asked for, in the workbook's order. */
  sheets: Sheet[];
  definedNames: DefinedName[];
  warnings: Warning[];
  /** Present only from `readFormulas`, and for an xlsx. */
  formulaSettings?: FormulaSettings;
}

/** Overrides for what is inferred from a text file. */
export interface TextOptions {
  encoding?: string;
  /** The charset that a download declared. It counts only where the bytes are not UTF-8 and no encoding is given. */
  encodingHint?: string;
  delimiter?: string;
  decimal?: string;
  thousands?: string;
  dateOrder?: 'dmy' | 'mdy' | 'ymd';
  /** Infer no values: every field is text. */
  keepText?: boolean;
  /** Text that stands for a missing value, and so says nothing about its column's type. */
  missingValues?: readonly string[];
}

export interface WorkbookOptions extends TextOptions, Partial<Limits> {
  /** Names, or indexes from 0. All sheets by default; an empty list reads none, and only lists them. */
  sheets?: readonly (string | number)[];
  /** Leave out hidden sheets, rows and columns. */
  skipHidden?: boolean;
  password?: string;
  /** Load the number formatter, so that `shownText` can be called. */
  formatted?: boolean;
  /** Read formulas, comments, links and strikethrough into `Sheet.annotations`. */
  annotations?: boolean;
}
