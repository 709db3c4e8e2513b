import type { Warning } from './errors';
import type { Area } from './grid/area';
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

/** A range that the workbook itself calls a table. */
export interface DeclaredTable {
  name: string;
  area: Area;
  headerRows: number;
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
}

/** Overrides for what is inferred from a text file. */
export interface TextOptions {
  encoding?: string;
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
}
