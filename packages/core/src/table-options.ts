import type { Area, Sheet } from '@eparse/workbook';
import type { Doubt } from './table/doubt';

export const DETECTOR_NAMES = ['layout', 'corners', 'sheet'] as const;
export type DetectorName = (typeof DETECTOR_NAMES)[number];

/** Where a table is. What is left out is worked out from the cells, as are its title, paths, roles and units. */
export interface DetectedTable {
  /** Rows and columns count from 0, and all four edges are included. */
  area: Area;
  name?: string;
  headerRows?: number;
  headerColumns?: number;
  /** From 0 to 1; 1 by default. */
  confidence?: number;
  doubts?: Doubt[];
}

/**
 * Finds the tables of one sheet. With `skipHidden`, it gets the sheet with its hidden rows and columns closed up.
 *
 * @example
 * const belowRowFour: Detector = ({ grid }) => (grid.bounds ? [{ area: { ...grid.bounds, top: 4 } }] : []);
 * await readTables('report.xlsx', { detector: belowRowFour });
 */
export type Detector = (sheet: Sheet, options: { headerRows?: number }) => DetectedTable[];

/** Python eparse's settings. Each implies the `corners` detector. */
export interface CornerOptions {
  /** A corner needs all three of its neighbours filled, not two. */
  dense?: boolean;
  /** How many blanks in a row a table's first row and column may hold. */
  nacount?: number;
  excludeNested?: boolean;
}

/** Changes to the tables that were found. Without them, a table holds what its sheet holds. */
export interface RefineOptions {
  /** The columns to keep, in this order: names, the sheet's letters, or ranges of letters such as `B:D`. */
  columns?: readonly string[];
  /** The most rows to keep under each table's headers. */
  rowLimit?: number;
  /** Values that become blank, such as `n/a` or `-999`. */
  missingValues?: readonly string[];
  trueValues?: readonly string[];
  falseValues?: readonly string[];
  /** Convert the numbers, dates and booleans that a workbook stores as text, as those of a CSV file are. */
  convertText?: boolean;
}

/** How a sheet's tables are found and changed. A rule may set all of these. */
export interface TableOptions extends CornerOptions, RefineOptions {
  /** `layout` by default. */
  detector?: DetectorName | Detector;
  /** Exactly this table: `B2:F40`, `Sales!B:F`, a defined name or a declared table's name. */
  range?: string;
  headerRows?: number;
  headerColumns?: number;
  /** The tables lie on their side, with their headers at the left: their columns become rows. */
  transpose?: boolean;
  /** Keep the tables whose name, title or first header holds this text, in any case; or the one at a place: `Sales!A3`. */
  table?: string;
}

/** Forms of a table that are ready for analysis. */
export interface ShapeOptions {
  /** Only the data rows, with labels filled down, sections as columns, and placeholders such as `..` as null. */
  dataOnly?: boolean;
  /** A row for each value, with its labels, headers, unit and cell. */
  tidy?: boolean;
  /** With `dataOnly` or `tidy`: totals stay, and a column `role` marks them. */
  keepTotals?: boolean;
}
