// Under blank rows, several tables may start side by side, each with its header in a different row.
import type { Span } from '@eparse/workbook';
import { hasFigures, isLone, type Row, rowOf } from '../cells/row';
import { startsHeader } from './new-header';
import type { Seam } from './seams';

const MOST_RUNS = 8;

/** The runs of columns that the rows use. */
function runsOf(rows: Row[]): Span[] {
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
    .filter((cells) => cells.length > 0)
    .map(rowOf)
    .filter((row) => !isLone(row));

/** Whether a header starts under the seam: across all its columns, or in some with no table going on beside them. */
export function startsBand(seam: Seam): boolean {
  if (startsHeader(seam)) return true;
  const runs = runsOf(seam.block);
  if (runs.length === 1) return false;
  const parts = runs
    .slice(0, MOST_RUNS)
    .map((run) => ({ ...seam, block: within(seam.block, run), below: within(seam.below, run) }))
    .filter(({ block }) => block.length > 0);
  return !parts.some(({ block }) => hasFigures(block[0]!)) && parts.some(startsHeader);
}
