// Only what a reader sees as content counts: a cell of spaces is blank, and so is a line that someone typed as a rule.
import { type Area, forEachCell, type Grid, LAST_INDEX } from '@eparse/workbook/internal';
import { getGridTypes } from '../../../cell-text/grid-types';

function withoutCells(grid: Grid, isLeftOut: Uint8Array): Grid {
  const rows = grid.rows.slice();
  const starts = grid.starts.slice();
  const columns = grid.columns.slice();
  const kinds = grid.kinds.slice();
  const values = grid.values.slice();
  const styleNumbers = grid.styleNumbers.slice();
  let lines = 0;
  let cells = 0;
  let left = LAST_INDEX;
  let right = 0;
  for (let line = 0; line < grid.rows.length; line++) {
    for (let cell = grid.starts[line]!; cell < grid.starts[line + 1]!; cell++) {
      if (isLeftOut[cell]) continue;
      columns[cells] = columns[cell]!;
      kinds[cells] = kinds[cell]!;
      values[cells] = values[cell]!;
      styleNumbers[cells++] = styleNumbers[cell]!;
    }
    if (cells === starts[lines]) continue;
    left = Math.min(left, columns[starts[lines]!]!);
    right = Math.max(right, columns[cells - 1]!);
    rows[lines] = rows[line]!;
    starts[++lines] = cells;
  }
  return {
    rows: rows.subarray(0, lines),
    starts: starts.subarray(0, lines + 1),
    columns: columns.subarray(0, cells),
    kinds: kinds.subarray(0, cells),
    values: values.subarray(0, cells),
    styleNumbers: styleNumbers.subarray(0, cells),
    styles: grid.styles,
    texts: grid.texts,
    bounds: lines > 0 ? { top: rows[0]!, left, bottom: rows[lines - 1]!, right } : null,
  };
}

/** A grid without its invisible cells and those in the `taken` areas. */
export function visibleGrid(grid: Grid, taken: Area[]): Grid {
  const { invisible } = getGridTypes(grid);
  if (invisible.length + taken.length === 0) return grid;
  const isLeftOut = new Uint8Array(grid.kinds.length);
  for (const cell of invisible) isLeftOut[cell] = 1;
  for (const area of taken) forEachCell(grid, area, (cell) => (isLeftOut[cell] = 1));
  return withoutCells(grid, isLeftOut);
}
