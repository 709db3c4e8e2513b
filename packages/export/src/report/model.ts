// What the page is handed, as JSON. The browser's code imports these types, so this file imports nothing.

export type Value = number | string | boolean | null;

/** Stands for the rows or columns that were left out of a long run. */
export interface Gap {
  skipped: number;
}

/** A row or column that is drawn, with its number or letters. */
export interface Line {
  name: string;
  hidden?: true;
}

/** A rectangle in the drawing: its edges are indexes into a sheet's `rows` and `columns`, and are included. */
export interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface Look {
  bold: boolean;
  italic: boolean;
  indent: number;
  /** Left out where it follows from the value. */
  align?: 'center' | 'right';
}

/** A plain value, or a value and its index in the sheet's `looks`. */
export type Cell = Value | [value: Value, look: number];

/** A table's rows or columns in the drawing. */
export interface TableLines {
  /** By index in the drawing. One that the table leaves out has no entry. */
  paths: Record<number, string[]>;
  /** The header rows, or the label columns. */
  headers: number[];
}

export interface CleanForm {
  columns: ({ name: string; type: string } | Gap)[];
  /** The gap of `columns` is a blank in each row. */
  rows: (Value[] | Gap)[];
}

export interface TableModel {
  name: string;
  range: string;
  title: string | null;
  notes: string[];
  /** The whole table's size, under its header rows. */
  size: { rows: number; columns: number; headerRows: number; labelColumns: number };
  /** All of them, for the search. */
  columnNames: string[];
  command: string;
  clean: CleanForm;
  /** Left out where all of the table lies in a gap. */
  box?: Box;
  rows: TableLines;
  columns: TableLines;
  captions: { role: 'title' | 'note'; row: number; column: number }[];
}

export interface SheetModel {
  name: string;
  hidden: boolean;
  /** Both are empty for a sheet without cells. */
  rows: (Line | Gap)[];
  columns: (Line | Gap)[];
  /** By index in `rows`, then in `columns`. A row stops at its last filled cell. */
  cells: Cell[][];
  looks: Look[];
  merges: Box[];
  tables: TableModel[];
}

export interface FileModel {
  path: string;
  format: string;
  bytes: number;
  warnings: string[];
  sheets: SheetModel[];
}

export interface FailureModel {
  path: string;
  cause: string;
}
