// Under blank rows, several tables may start side by side, each with its header in a different row.
//
//     Van  | Miles |  | Fuel
//     Ford | 100   |  | Kind   | Litres
//     Fiat | 200   |  | Petrol | 30
import { count } from '../../../counting';
import { type Cell, isFigure } from '../cells/cell';
import { hasFigures, type Row, toRow } from '../cells/row';
import { SEAM_ROWS } from '../thresholds';
import { ColumnRuns, type Run } from './column-runs';
import { startsHeader } from './new-header';
import { repeatsHeader } from './repeated-header';
import type { Seam } from './seam';

/** The runs of columns that the rows use. */
function findRuns(rows: Row[]): Run[] {
  const runs = new ColumnRuns();
  for (const { cells } of rows) cells.forEach(({ left, right }) => runs.add(left, right));
  return runs.finish();
}

const within = (rows: Row[], run: Run): Row[] =>
  rows
    .map(({ cells }) => cells.filter(({ left }) => left >= run.left && left <= run.right))
    .filter((cells) => cells.length > 1)
    .map(toRow);

/** Whether a header starts under the seam: across all its columns, or in some with no table going on beside them. */
export function startsBand(seam: Seam): boolean {
  if (startsHeader(seam)) return true;
  if (repeatsHeader(seam)) return false;
  const runs = findRuns(seam.block);
  if (runs.length === 1) return false;
  const blocks = runs.slice(0, SEAM_ROWS).map((run) => ({ run, rows: within(seam.block, run) }));
  const parts = blocks.filter(({ rows }) => rows.length > 0);
  if (parts.some(({ rows }) => hasFigures(rows[0]!))) return false;
  // A spaced table's figures each have a run to themselves.
  const isSpaced = (cell: Cell): boolean =>
    isFigure(cell) && runs.some(({ left, right }) => left === cell.left && right === left);
  const tops = parts.map(({ rows }) => rows[0]!.top);
  if (seam.block.some(({ top, cells }) => tops.includes(top) && count(cells, isSpaced) > 1)) return false;
  return parts.some(({ run }) => startsHeader(seam.narrowed((rows) => within(rows, run))));
}
