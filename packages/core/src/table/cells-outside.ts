import { type Area, cellFrom, type Grid, lineFrom } from '@eparse/workbook/internal';

/** The cells from `first` up to `end`. */
interface CellRun {
  first: number;
  end: number;
}

/** An area as wide as the sheet is one run, however long it is. A narrower one has a run in each row. */
function addRuns(runs: CellRun[], grid: Grid, { top, left, bottom, right }: Area): void {
  const { bounds, starts } = grid;
  const from = lineFrom(grid, top);
  const to = lineFrom(grid, bottom + 1);
  if (bounds && left <= bounds.left && right >= bounds.right) runs.push({ first: starts[from]!, end: starts[to]! });
  else {
    let last: CellRun | undefined;
    for (let line = from; line < to; line++) {
      const first = cellFrom(grid, line, left);
      const end = cellFrom(grid, line, right + 1);
      if (last?.end === first) last.end = end;
      else if (first < end) runs.push((last = { first, end }));
    }
  }
}

/** Visits the filled cells that lie in none of the areas, in reading order. It does not look at the others. */
export function forEachCellOutside(
  grid: Grid,
  areas: Area[],
  visit: (cell: number, row: number, column: number) => void,
): void {
  const { rows, starts, columns } = grid;
  const runs: CellRun[] = [{ first: columns.length, end: columns.length }];
  for (const area of areas) addRuns(runs, grid, area);
  let cell = 0;
  let line = 0;
  for (const { first, end } of runs.sort((a, b) => a.first - b.first)) {
    for (; cell < first; cell++) {
      while (starts[line + 1]! <= cell) line++;
      visit(cell, rows[line]!, columns[cell]!);
    }
    cell = Math.max(cell, end);
  }
}
