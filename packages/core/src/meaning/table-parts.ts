import type { TableCells } from '../table/data';
import { Body } from './body';
import { type ColumnProfile, listNumberColumns, profileColumns } from './column-profile';

/** What each step that works out a table's meaning starts from. */
export interface TableParts {
  cells: TableCells;
  body: Body;
  profile: ColumnProfile;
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
): TableParts {
  return { cells, body, profile, numberColumns: listNumberColumns(profile, cells.headerColumns), lastHeaders };
}
