import { type Area, cellFrom, type Grid, lineFrom } from '@eparse/workbook/internal';

/** The rows that have a cell in an area: for each, its row in the grid, its first cell and the cell after its last. */
export interface Lines {
  tops: Int32Array;
  firsts: Uint32Array;
  ends: Uint32Array;
}

/** The cost follows the filled rows, and an area as wide as the sheet shares the grid's own arrays. */
export function findLines(grid: Grid, { top, left, bottom, right }: Area): Lines {
  const { rows, starts, bounds } = grid;
  const from = lineFrom(grid, top);
  const to = Math.max(from, lineFrom(grid, bottom + 1));
  if (bounds && left <= bounds.left && right >= bounds.right)
    return { tops: rows.subarray(from, to), firsts: starts.subarray(from), ends: starts.subarray(from + 1) };
  const tops = new Int32Array(to - from);
  const firsts = new Uint32Array(to - from);
  const ends = new Uint32Array(to - from);
  let length = 0;
  for (let line = from; line < to; line++) {
    tops[length] = rows[line]!;
    firsts[length] = cellFrom(grid, line, left);
    ends[length] = cellFrom(grid, line, right + 1);
    if (firsts[length] !== ends[length]) length++;
  }
  return { tops: tops.subarray(0, length), firsts, ends };
}
