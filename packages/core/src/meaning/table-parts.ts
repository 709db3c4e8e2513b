import type { TableCells } from './table-cells';
import { Body } from './body';
import { type ColumnProfile, listNumberColumns, profileColumns } from './column-profile';

/** What each step that works out a table's meaning starts from. */
export interface TableParts {
  cells: TableCells;
  body: Body;
  profile: ColumnProfile;
  /** The leading label columns, and any that stand right of a column of values. */
  labelColumns: number[];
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
): TableParts {
  const labelColumns = Array.from({ length: cells.headerColumns }, (_, column) => column).concat(laterLabelColumns);
  const numberColumns = listNumberColumns(profile, cells.headerColumns).filter(
    (column) => !laterLabelColumns.includes(column),
  );
  return { cells, body, profile, labelColumns, numberColumns, lastHeaders };
}
