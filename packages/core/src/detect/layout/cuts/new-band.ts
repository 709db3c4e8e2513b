// Under blank rows, several tables may start side by side, each with its header in a different row.
//
//     Van  | Miles |  | Fuel
//     Ford | 100   |  | Kind   | Litres
//     Fiat | 200   |  | Petrol | 30
import type { Span } from '@eparse/workbook';
import { hasFigures, type Row, toRow } from '../cells/row';
import { SEAM_ROWS } from '../thresholds';
import { startsHeader } from './new-header';
import { repeatsHeader } from './repeated-header';
import type { Seam } from './seam';

/** The runs of columns that the rows use. */
function findRuns(rows: Row[]): Span[] {
  const runs: Span[] = [];
  for (const { left, right } of rows.flatMap(({ cells }) => cells).sort((a, b) => a.left - b.left)) {
    const run = runs.at(-1);
    if (run && left <= run.last + 1) run.last = Math.max(run.last, right);
    else runs.push({ first: left, last: right });
  }
  return runs;
}

const within = (rows: Row[], { first, last }: Span): Row[] =>
  rows
    .map(({ cells }) => cells.filter(({ left }) => left >= first && left <= last))
    .filter((cells) => cells.length > 1)
    .map(toRow);

/** Whether a header starts under the seam: across all its columns, or in some with no table going on beside them. */
export function startsBand(seam: Seam): boolean {
  if (startsHeader(seam)) return true;
  if (repeatsHeader(seam)) return false;
  const runs = findRuns(seam.block);
  if (runs.length === 1) return false;
  const parts = runs
    .slice(0, SEAM_ROWS)
    .filter((run) => within(seam.block, run).length > 0)
    .map((run) => seam.narrowed((rows) => within(rows, run)));
  return !parts.some(({ row }) => hasFigures(row)) && parts.some(startsHeader);
}
