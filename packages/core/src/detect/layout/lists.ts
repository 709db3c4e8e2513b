// A table of one column: a heading over values, or over short texts that are plainly not a title block or prose.
import type { Region } from './region';
import { isRemark } from './wording';
import { count, isLone, isWord, standsOut } from './row';

const FEWEST_ITEMS = 2;
const LONG_LIST = 8;

function listIn(run: Region, isWholeSheet: boolean): Region | undefined {
  const rows = run.rows();
  const cells = rows.map((row) => row.cells[0]!);
  if (rows.length <= FEWEST_ITEMS && !isWholeSheet) return undefined;
  if (rows.length < 2 || !rows.every(isLone)) return undefined;
  const firstValue = cells.findIndex((cell) => !isWord(cell));
  const values = count(cells, (cell) => !isWord(cell));
  if (
    values >= Math.min(FEWEST_ITEMS, rows.length - 1) &&
    values >= 0.7 * (cells.length - firstValue) &&
    firstValue < 4
  )
    return run.slice(Math.max(0, firstValue - 1));
  const remarks = count(cells, (cell) => isRemark(cell.text));
  if (isWholeSheet && run.ink.grid.styles.length === 1 && rows.length > LONG_LIST && !isRemark(cells[0]!.text))
    return run;
  if (remarks > 0.2 * cells.length) return undefined;
  const isHeaded = standsOut(rows[0]!, rows[1]!) && rows.length > 4;
  return isWholeSheet || isHeaded || rows.length > LONG_LIST ? run : undefined;
}

/** The lists among lines of text: each is an unbroken run of cells in one column. */
export function findLists(region: Region): Region[] {
  const { grid } = region.ink;
  const columnAt = (index: number): number => grid.columns[region.firstCell(index)]!;
  const lists: Region[] = [];
  for (let start = 0, end = 1; start < region.length; start = end++) {
    const mostBlanks =
      region.length === grid.kinds.length &&
      grid.styles.length === 1 &&
      !isWord(region.row(region.length - 1).cells[0]!)
        ? 2
        : 0;
    while (
      end < region.length &&
      region.top(end) - region.top(end - 1) <= mostBlanks + 1 &&
      columnAt(end) === columnAt(start)
    )
      end++;
    const list = listIn(region.slice(start, end), end - start === grid.kinds.length);
    if (list) lists.push(list);
  }
  return lists;
}
