import { type Area, cellFrom, CellKind, type Grid, lineFrom, type Position } from '@eparse/workbook/internal';
import { getGridTypes } from '../../cell-text/grid-types';
import { TextUse } from '../../cell-text/text-uses';

/** Its row and column are the grid's. */
export interface DigitCell extends Position {
  cell: number;
}

/** What is needed to read the numbers that a table holds as text. */
export interface DigitBody {
  area: Area;
  headerRows: number;
  /** The texts under its headers that may be numbers. */
  digitCells: DigitCell[];
  notes: { text: string }[];
}

/** The texts of an area that may be numbers, in reading order. */
export function listDigitCells(grid: Grid, area: Area): DigitCell[] {
  const types = getGridTypes(grid);
  const found: DigitCell[] = [];
  const endLine = types.hasDigitTexts ? lineFrom(grid, area.bottom + 1) : 0;
  for (let line = lineFrom(grid, area.top); line < endLine; line++)
    for (let cell = cellFrom(grid, line, area.left), end = cellFrom(grid, line, area.right + 1); cell < end; cell++)
      if (grid.kinds[cell] === CellKind.Text && types.use(grid, cell) >= TextUse.Digits)
        found.push({ cell, row: grid.rows[line]!, column: grid.columns[cell]! });
  return found;
}
