// A table of one column: a heading over values, or over short texts that are plainly not a title block or prose.
import { isWord } from '../cells/cell';
import { count } from '../../../counting';
import type { Region } from '../cells/region';
import { hasSingleCell, hasValues, isShaded, type Row, standsOut } from '../cells/row';
import { isRemark } from '../../../cell-text/wording';
import { MAX_ADDRESS_ROWS, MAX_LINES_ABOVE_LIST, MIN_LIST_ITEMS } from '../thresholds';

/** The row of the heading, or of the first value where there is none. Negative if the rows are no list of values. */
function findListStart(rows: Row[], isWholeSheet: boolean): number {
  const cells = rows.map((row) => row.cells[0]!);
  const first = cells.findIndex((cell) => !isWord(cell));
  const values = count(cells, (cell) => !isWord(cell));
  const isList =
    values >= (isWholeSheet ? 1 : 2) && values >= 0.7 * (cells.length - first) && first <= MAX_LINES_ABOVE_LIST;
  return isList ? Math.max(0, first - 1) : -1;
}

function listIn(run: Region, isWholeSheet: boolean): Region | undefined {
  if (run.length < (isWholeSheet ? 2 : MIN_LIST_ITEMS)) return undefined;
  const rows = run.rows();
  if (!rows.every(hasSingleCell)) return undefined;
  const start = findListStart(rows, isWholeSheet);
  if (start >= 0) return run.slice(start);

  const holdsRemark = ({ cells }: Row): boolean => isRemark(cells[0]!.text);
  // A sheet of one column may hold anything under its name.
  const isNamed = run.sheet.grid.styles.length === 1 || isShaded(rows[0]!);
  if (isWholeSheet && isNamed && rows.length > MAX_ADDRESS_ROWS && !holdsRemark(rows[0]!)) return run;
  // Links and long codes are no prose.
  if (isWholeSheet && rows.every(({ cells }) => /^[!-~]+$/.test(cells[0]!.text))) return run;
  const isHeaded = rows.length > MIN_LIST_ITEMS && rows.slice(1).every((row) => standsOut(rows[0]!, row));
  if (count(rows, holdsRemark) > rows.length / 5) return undefined;
  return isWholeSheet || isHeaded || rows.length > MAX_ADDRESS_ROWS ? run : undefined;
}

/** The lists among lines of text: each is a run of cells in one column. Only a list of values may have holes. */
export function findLists(region: Region): Region[] {
  const { grid } = region.sheet;
  const columnAt = (index: number): number => grid.columns[region.lines.firsts[index]!]!;
  const goesOn = (index: number): boolean => {
    const blanks = region.top(index) - region.top(index - 1) - 1;
    if (columnAt(index) !== columnAt(index - 1) || blanks > 2) return false;
    return blanks === 0 || region.rows(index - 1, index + 1).every(hasValues);
  };
  const lists: Region[] = [];
  for (let start = 0, end = 1; start < region.length; start = end++) {
    while (end < region.length && goesOn(end)) end++;
    const list = listIn(region.slice(start, end), end - start === grid.kinds.length);
    if (list) lists.push(list);
  }
  return lists;
}
