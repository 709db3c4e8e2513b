// A remark or a scratch sum that touches a table's side is no column of it: it has no header, and hardly any cells.
import type { Region } from './region';
import { SAMPLE_ROWS } from './region';
import { hasFigures, isLone } from './row';

const MOST_STRAYS = 2;
const FEWEST_ROWS_A_STRAY = 4;

/** The region without the strays at its right. */
export function withoutStrays(region: Region): Region {
  const rows = region.rows();
  const firstData = rows.findIndex(hasFigures);
  const header = rows.slice(0, firstData < 0 ? 1 : firstData);
  if (header.every(isLone)) return region;
  const right = Math.max(...header.map((row) => row.right));
  const most = Math.min(MOST_STRAYS, Math.floor(Math.min(region.length, SAMPLE_ROWS) / FEWEST_ROWS_A_STRAY));
  const { columns } = region.ink.grid;
  let strays = 0;
  for (let index = 0; index < region.length && strays <= most; index++)
    if (columns[region.endCell(index) - 1]! > right) strays++;
  return strays > 0 && strays <= most ? region.between(region.frame.left, right) : region;
}
