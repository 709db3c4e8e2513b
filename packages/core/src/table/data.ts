import type { Area, Grid } from '@eparse/workbook';

/** Blanks and errors do not count. A `date` may have a time. */
export type ColumnType = 'number' | 'text' | 'boolean' | 'date' | 'time' | 'duration' | 'mixed' | 'empty';

export interface Column {
  /** Unique in its table: the path joined by ` / `, or the column's letter where it has no header. */
  name: string;
  /** The headers above the column, outermost first. */
  path: string[];
  type: ColumnType;
}

/** A table's title or one of its notes, with the cell that holds it. */
export interface Caption {
  role: 'title' | 'note';
  address: string;
  text: string;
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
  /** The table as it was found, where options have changed it since. The rows' paths follow from these cells. */
  labelledBy?: TableCells;
}
