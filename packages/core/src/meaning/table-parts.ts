import type { LevelSpan } from '@eparse/workbook';
import type { CellBlock } from '../table/data';
import { Body } from './body';
import { type ColumnProfile, listNumberColumns, profileColumns } from './column-profile';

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

/** A table's cells while their meaning is being worked out. */
export interface TableCells extends CellBlock {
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

/** What each step that works out a table's meaning starts from. */
export interface TableParts {
  cells: TableCells;
  body: Body;
  profile: ColumnProfile;
  /** The leading label columns, and any that stand right of a column of values. */
  labelColumns: number[];
  /** Labels that are in no path, such as the numbers of notes. */
  referenceColumns: number[];
  /** The columns right of the labels that hold numbers. */
  numberColumns: number[];
  /** The last header of each column, where the header has been read. */
  lastHeaders: string[];
}

export function collectParts(
  cells: TableCells,
  body = new Body(cells),
  profile = profileColumns(body),
  lastHeaders: string[] = [],
  laterLabelColumns: number[] = [],
  referenceColumns: number[] = [],
): TableParts {
  const labelColumns = Array.from({ length: cells.headerColumns }, (_, column) => column)
    .concat(laterLabelColumns)
    .filter((column) => !referenceColumns.includes(column));
  const numberColumns = listNumberColumns(profile, cells.headerColumns).filter(
    (column) => !laterLabelColumns.includes(column) && !referenceColumns.includes(column),
  );
  return { cells, body, profile, labelColumns, referenceColumns, numberColumns, lastHeaders };
}
