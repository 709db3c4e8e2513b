// What the page is handed, as JSON. Rows and columns count from 0, and are the sheet's own.
import type {
  Caption,
  ColumnRole,
  ColumnType,
  Doubt,
  ReadOptions,
  RowRole,
  Rule,
  TableRule,
} from '@eparse/core/internal';
import type { CellStyle, Format, Sheet, Span, Value } from '@eparse/workbook';

/** Stands for the rows or columns that were left out of a long run. */
export interface Gap {
  first: number;
  skipped: number;
}

export type Shape = 'asFound' | 'dataOnly' | 'tidy' | 'facts';

export interface CleanColumn {
  name: string;
  type: ColumnType;
  role: ColumnRole;
  unit: string | null;
}

/** A table's columns and rows, with the middle left out where there are many. */
export interface CleanForm {
  columns: (CleanColumn | Gap)[];
  /** The gap of `columns` is a blank in each row. */
  rows: (Value[] | Gap)[];
  /** By index in `rows`, for those that are not data. */
  rowRoles: Record<number, RowRole>;
  rowCount: number;
}

export interface RowMeaning {
  path: string[];
  role: RowRole;
  /** Why it has that role. */
  reason?: string;
  /** One of the table's header rows, as against a header that is repeated further down. */
  isHeader?: true;
  /** An index into the table's `unitLists`. */
  units: number;
}

export interface ColumnMeaning {
  path: string[];
  role: ColumnRole;
  reason?: string;
  /** An index into each of the table's `unitLists`. */
  unit: number;
}

/** Where a table lies and how it is labelled: what a person can correct. */
export interface TableExtent {
  range: string;
  headerRows: number;
  headerColumns: number;
}

export interface TableModel extends TableExtent {
  name: string;
  title: string | null;
  notes: string[];
  fields: Record<string, Value>;
  unit: string | null;
  confidence: number;
  doubts: Doubt[];
  captions: Omit<Caption, 'text'>[];
  /** The table's rows are the sheet's columns. */
  transposed: boolean;
  /** All of them, for the search. */
  columnNames: string[];
  /** Prints the table as it was found. */
  command: string;
  /** Whether the command leaves the table's range to the rules. */
  isByRule: boolean;
  clean: CleanForm;
  /** Only where the page holds too few cells to work them out. */
  shapes?: Record<Exclude<Shape, 'asFound'>, CleanForm>;
  /** Of the rows and columns that are drawn. One that the table leaves out has no entry. */
  rows: Record<number, RowMeaning>;
  columns: Record<number, ColumnMeaning>;
  /** The units of a row's cells. Most rows share one list. */
  unitLists: (string | null)[][];
  /** The entry of a rule that gave the table. */
  tableRule?: TableRule;
}

/** A grid's filled cells in reading order, without typed arrays. */
export interface PackedGrid {
  /** Each is a row, then for each cell its column, its `CellKind`, its number or text, and its index in `styles`. */
  lines: (number | string)[][];
  /** The first is whole. The others hold what differs from it. */
  styles: Partial<CellStyle>[];
}

/** How much of a sheet the page holds. */
export interface Coverage {
  missingRows: Span[];
  missingColumns: Span[];
  /** No row or column is missing, and no text was shortened. */
  isComplete: boolean;
}

export interface PackedSheet extends Omit<Sheet, 'grid'>, Coverage {
  grid: PackedGrid;
}

export interface SheetModel {
  name: string;
  hidden: boolean;
  bounds: Sheet['grid']['bounds'];
  /** The rule that decided how the sheet was read. */
  rule?: Rule;
  tables: TableModel[];
  /** Left out where the page parsed the file itself, and so has the sheet. */
  cells?: PackedSheet;
}

/** A rules file that was obeyed. Corrections are added to it. */
export interface RulesFile {
  path: string;
  text: string;
  /** The spreadsheet's path from the folder of the rules file, with forward slashes. */
  relativePath: string;
}

/** What is the same for all files of a report. */
export interface PageSettings {
  /** Without the password and the rules. */
  read: ReadOptions;
  /** Words to add to each command. */
  commandWords: string[];
  shell: 'sh' | 'powershell';
}

export interface FileModel {
  path: string;
  format: Format;
  bytes: number;
  warnings: string[];
  sheets: SheetModel[];
  rulesFile?: RulesFile;
}

export interface FailureModel {
  path: string;
  cause: string;
}
