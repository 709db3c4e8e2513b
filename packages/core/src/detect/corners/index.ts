// Python eparse's rule, cell for cell.
import {
  type Area,
  findCell,
  forEachCell,
  type Grid,
  holdsText,
  type Position,
  textOf,
} from '@eparse/workbook/internal';
import { pythonValue } from '../../python-value';
import type { Detector } from '../detector';
import { FilledCells } from './filled';
import { withoutNested } from './nested';

function findCorners(filled: FilledCells, neighboursNeeded: number): Position[] {
  const { grid } = filled;
  const corners: Position[] = [];
  forEachCell(
    grid,
    { top: 0, left: 0, bottom: filled.lastRow - 1, right: filled.lastColumn - 1 },
    (cell, row, column) => {
      // The cell before is the left neighbour in most cases, which spares the search.
      if (grid.columns[cell - 1] === column - 1 && filled.at(row, column - 1)) return;
      if (!filled.has(cell) || filled.at(row - 1, column)) return;
      const neighbours = [filled.at(row, column + 1), filled.at(row + 1, column), filled.at(row + 1, column + 1)];
      if (neighbours.filter(Boolean).length >= neighboursNeeded) corners.push({ row, column });
    },
  );
  return corners;
}

/** The last place before the blank that makes one more than `blanksAllowed` in a row. */
function extend(start: number, last: number, blanksAllowed: number, isFilled: (place: number) => boolean): number {
  let blanks = 0;
  for (let place = start + 1; place <= last; place++) {
    blanks = isFilled(place) ? 0 : blanks + 1;
    if (blanks > blanksAllowed) return place - 1;
  }
  return last;
}

function areaFrom(filled: FilledCells, { row, column }: Position, blanksAllowed: number): Area {
  const left = !filled.at(row + 1, column) && filled.at(row, column + 1) ? column + 1 : column;
  const top = !filled.at(row - 1, left) && filled.at(row - 1, left + 1) ? row - 1 : row;
  let bottom = extend(top, filled.lastRow, blanksAllowed, (place) => filled.at(place, left));
  let right = extend(left, filled.lastColumn, blanksAllowed, (place) => filled.at(top, place));
  if (!filled.anyInRow(bottom, left, right)) bottom--;
  if (!filled.anyInColumn(right, top, bottom)) right--;
  return { top, left, bottom, right };
}

function nameAt(grid: Grid, { row, column }: Position): string {
  const cell = findCell(grid, row, column);
  const kind = grid.kinds[cell]!;
  return holdsText(kind) ? textOf(grid, cell) : pythonValue(kind, grid.values[cell]!, '');
}

export const detectCorners: Detector = ({ grid }, { dense, nacount = 0, excludeNested }) => {
  const filled = new FilledCells(grid);
  const corners = findCorners(filled, dense ? 3 : 2);
  return (excludeNested ? withoutNested(filled, corners) : corners).map((corner) => ({
    area: areaFrom(filled, corner, nacount),
    headerRows: 1,
    headerColumns: 1,
    name: nameAt(grid, corner),
    corner,
  }));
};
