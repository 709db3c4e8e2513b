import type { Area, Grid, LevelSpan, Value } from '@eparse/workbook';
import type { Doubt } from './doubt';
import type { ColumnRole } from './roles';

/** Blanks and errors do not count. A `date` may have a time. */
export type ColumnType = 'number' | 'text' | 'boolean' | 'date' | 'time' | 'duration' | 'mixed' | 'empty';

export interface Column {
  /** Unique in its table: the path joined by ` / `, or the column's letter where it has no header. */
  name: string;
  /** The headers above the column, outermost first. */
  path: string[];
  type: ColumnType;
  /** The columns of a `Table` always have it. */
  role?: ColumnRole;
  /** What the column's own header or number format says, else null. The columns of a `Table` always have it. */
  unit?: string | null;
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
}

/** A table without its rows. A `Table` and its `summary()` have the optional fields too. */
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
  unit?: string | null;
  /** The labels and values that stand with the table: `{ Account: 'K-1042' }`. They are in `notes` too. */
  fields?: Record<string, Value>;
  /** From 0 to 1: how likely the range is right. 1 where the user or a rule gave it. */
  confidence?: number;
  doubts?: Doubt[];
}

/** A total, with the first and last row that it sums up. Rows count the header rows. */
export interface RowSum {
  row: number;
  first: number;
  last: number;
}

/** A text across a table's values that governs the rows under it, down to the next one. Rows count the header rows. */
export interface Banner {
  row: number;
  text: string;
}

/** A table's cells and how they are labelled. */
export interface TableCells extends Pick<TableSummary, 'headerRows' | 'headerColumns'> {
  grid: Grid;
  /** Where the table lies in `grid`. */
  area: Area;
  /** The merges that meet `area`, in the grid's rows and columns, by top row. */
  merges: Area[];
  /** Whether paths also follow unmerged group labels, section rows and indents. Otherwise they are literal. */
  nestedLabels?: boolean;
  /** For each row, header rows too, its index in `ROW_ROLES`. Left out where every row under the header is data. */
  rowRoleCodes?: Uint8Array;
  /** Whether `headerColumns` was found, not given. A row's header then comes from as few of them as tell rows apart. */
  headerColumnsFound?: boolean;
  /** What the totals sum up, where that is known. */
  rowSums?: RowSum[];
  /** The banners, from the top down. */
  banners?: Banner[];
  /** The outline levels of the grid's rows. */
  rowLevels?: LevelSpan[];
}

/** All that makes a `Table`, as plain data that can cross threads. */
export interface TableData extends TableSummary, TableCells {
  captions: Caption[];
  /** Cell records then follow Python eparse: the first row and column are the headers, and missing values are blank. */
  cornerRule: boolean;
  /** Where the corner rule found the table: Python eparse's `excel_RC` for it. */
  corner?: string;
  /** For each row and column of the table, its place in the sheet. Left out where the grid is the sheet's own. */
  sheetRows?: ArrayLike<number>;
  sheetColumns?: ArrayLike<number>;
  /** For each row of the table, its path. Left out where the paths follow from the cells. */
  rowPaths?: string[][];
  /** For each row of the table, its header. By default it follows from the cells, or is the last step of `rowPaths`. */
  rowHeaders?: string[];
  /** For each row of the table, the unit that its label, a banner or a unit column gives. Left out where none does. */
  rowUnits?: (string | null)[];
  /** By address. Only where they were asked for. */
  annotations?: Record<string, CellAnnotation>;
  /** Whether the table's rows are the sheet's columns. `sheetRows` and `area` then count the sheet's columns. */
  transposed?: boolean;
  /** Names the table of a rules file that gave this one. */
  ruleKey?: string;
  /** The table as it was found, where options have changed it since. The rows' paths follow from these cells. */
  labelledBy?: TableCells;
}
