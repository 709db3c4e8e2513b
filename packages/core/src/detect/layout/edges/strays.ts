// A remark or a scratch sum that touches a table's side is no column of it: it has no header, and hardly any cells.
import { type Cell, isFigure, isMark, isWord } from '../cells/cell';
import { findLeftmost, findRightmost } from '../cells/extent';
import type { Region } from '../cells/region';
import { cellAt, hasFigures, hasSingleCell, type Row } from '../cells/row';
import { MAX_STRAY_CELLS, MIN_ROWS_PER_STRAY } from '../thresholds';

/** Whether some rows pass the test, but only a few. */
function areFew(region: Region, test: (index: number) => boolean): boolean {
  const limit = Math.min(MAX_STRAY_CELLS, Math.floor(region.length / MIN_ROWS_PER_STRAY));
  let found = 0;
  for (let index = 0; index < region.length && found <= limit; index++) if (test(index)) found++;
  return found > 0 && found <= limit;
}

/** The labels of groups also stand left of the header, but the first one stands in the first row of the body. So does that of a total. */
function hasStraysLeft(region: Region, body: Row[], left: number): boolean {
  const { columns } = region.sheet.grid;
  const isPart = (row: Row, index: number): boolean => row.left < left && (index === 0 || row.cells[1]?.left !== left);
  const foot = region.row(region.length - 1);
  const namesFoot =
    foot.left === left - 1 && isWord(foot.cells[0]!) && foot.cells[1]?.left === left && isFigure(foot.cells[1]);
  return !namesFoot && !body.some(isPart) && areFew(region, (index) => columns[region.lines.firsts[index]!]! < left);
}

/** A delimiter inside a name has pushed the record's last field past the last column. */
function isShifted({ cells }: Row, above: Row, right: number): boolean {
  const last = cells.at(-1)!;
  const isMisplaced = (cell: Cell): boolean => isWord(cell) && cellAt(above, cell.left)?.type === 'figure';
  return last.left === right + 1 && last.type === cellAt(above, right)?.type && cells.some(isMisplaced);
}

export function withoutStrays(region: Region): Region {
  const rows = region.rows();
  const header = rows.slice(0, rows.some(hasFigures) ? rows.findIndex(hasFigures) : 1);
  if (header.every(hasSingleCell)) return region;
  const { frame } = region;
  const left = findLeftmost(header);
  const right = findRightmost(header);
  const cutsLeft = left > findLeftmost(rows) && hasStraysLeft(region, rows.slice(header.length), left);
  // A mark beside a figure is its flag.
  const endsInStray = (index: number): boolean =>
    region.lastColumn(index) > right &&
    !isMark(region.row(index).cells.at(-1)!) &&
    !isShifted(region.row(index), region.row(index > header.length ? index - 1 : region.length - 1), right);
  const cutsRight = right < region.widest.right && areFew(region, endsInStray);
  return cutsLeft || cutsRight ? region.between(cutsLeft ? left : frame.left, cutsRight ? right : frame.right) : region;
}
