import type { Area, Grid, Span, Value } from '@eparse/workbook';
import type { Doubt } from './doubt';
import type { ColumnRole } from './roles';
import type { Steps } from './steps';

/** Blanks, errors and placeholders do not count. A `date` may have a time. */
export type ColumnType = 'number' | 'text' | 'boolean' | 'date' | 'time' | 'duration' | 'mixed' | 'empty';

export interface Column {
  /** Unique in its table: the path joined by ` / `, or the column's letter where it has no header. */
  name: string;
  /** The headers above the column, outermost first. */
  path: string[];
  type: ColumnType;
  role: ColumnRole;
  /** What the column's own header or number format says. */
  unit: string | null;
}

/** Texts for a few of a table's rows. Rows count the header rows. */
export type TextsByRow = Record<number, string>;

export interface ColumnData extends Column {
  /** Its column in the sheet, from 0; or its row, if the table is transposed. */
  place: number;
  /** The one header that names it: a cell record's `c_header`. */
  header: string;
  hidden: boolean;
  /** Why it has its role, where that is not plain. */
  reason: string | null;
  /** The cells that stand in the place of a value, such as `..`. */
  placeholders: TextsByRow;
  /** The marks on its numbers, such as the `*` of `95.3 *`. */
  flags: TextsByRow;
  /** The units of single numbers, which come before the column's. An empty text stands for none. */
  units: TextsByRow;
  /** The runs of rows whose numbers are fractions that are shown as percentages. */
  fractions: Span[];
  /** What is shown of the dates in it, or in its header. */
  dates: 'day' | 'month' | 'year';
  /** The rows whose cell records are blank although the cell is not, as Python eparse has it for `N/A`. */
  blankRecords: number[];
}

/** Each array has an entry for each row of the table, header rows too. */
export interface RowsData {
  /** Its row in the sheet, from 0; or its column, if the table is transposed. */
  places: Int32Array;
  /** Its index in `ROW_ROLES`. */
  roles: Uint8Array;
  /** The last of the `steps` of its path, or -1. */
  paths: Int32Array;
  /** The one of `steps` that names it, or -1: a cell record's `r_header`. */
  headers: Int32Array;
  /** 1 if it is hidden. */
  hidden: Uint8Array;
  /** The unit that its label, a banner or a unit column gives. The list may end early. */
  units: (string | null)[];
  /** Why a row has its role, where that is not plain: `the sum of rows 5 to 9`. */
  reasons: TextsByRow;
  steps: Steps;
}

/** What a cell holds beside its value. */
export interface CellAnnotation {
  /** Such as `=C3*2`. */
  formula?: string;
  comment?: string;
  link?: string;
  struck?: boolean;
}

/** A table's title or one of its notes, with the cell that holds it. */
export interface Caption {
  role: 'title' | 'note';
  address: string;
  text: string;
  /** What the format of a number shows, or `month` for a date that is shown without its day. */
  unit?: string;
  /** Set if its row or column is hidden. */
  hidden?: true;
}

/** A table without its rows. */
export interface TableSummary {
  /** The path or URL as it was given; null for bytes that were given no `fileName`. */
  file: string | null;
  sheet: string;
  /** Whether the sheet is hidden. */
  hidden: boolean;
  name: string;
  /** Headers and body, without title and notes. */
  range: string;
  title: string | null;
  notes: string[];
  headerRows: number;
  headerColumns: number;
  columns: Column[];
  /** The unit of the values whose column and row state none, as the sheet says it: `thousands`, `%`, `€`. */
  unit: string | null;
  /** The labels and values that stand with the table: `{ Account: 'K-1042' }`. They are in `notes` too. */
  fields: Record<string, Value>;
  /** From 0 to 1: how likely the range is right. 1 where the user or a rule gave it. */
  confidence: number;
  doubts: Doubt[];
}

/** The cells of a table, with the size of its headers. */
export interface CellBlock extends Pick<TableSummary, 'headerRows' | 'headerColumns'> {
  grid: Grid;
  /** Where the table lies in `grid`. */
  area: Area;
  /** The merges that meet `area`, in the grid's rows and columns, by top row. */
  merges: Area[];
}

/** A finished table, as plain data that can cross threads. Whatever comes later only reads it. */
export interface TableData extends TableSummary, CellBlock {
  columns: ColumnData[];
  rows: RowsData;
  captions: Caption[];
  /** Whether the table's rows are the sheet's columns. */
  transposed: boolean;
  /** Its extent before options chose among its columns and rows. */
  found: Pick<TableSummary, 'range' | 'headerRows' | 'headerColumns'>;
  /** Where the corner rule found the table: Python eparse's `excel_RC` for it. */
  corner: string | null;
  /** Names the table of a rules file that gave this one. */
  ruleKey: string | null;
  /** The lines beside the title in a heading that it shares with the table above it. */
  sharedLines?: string[];
  /** The period that a rule gives its facts, in any spelling. */
  period?: string;
  /** The labels that a rule replaces in its facts. */
  aliases?: Record<string, string>;
  /** By address. Null unless they were asked for. */
  annotations: Record<string, CellAnnotation> | null;
}
