// Most long tables are plain lists of records. Their top is searched for totals, and the rest only if something shows.
import { CellKind } from '@eparse/workbook';
import type { TableParts } from '../table-parts';
import { createTotalWordFinder, TotalWord } from '../words/totals';

const TOP_LINES = 1000;
const LAST_LINES = 5;

/** Whether a line has a number far above all sampled ones of its column, as the total of a long list has. */
function hasOutlier({ body }: TableParts, line: number): boolean {
  const { kinds, values } = body.grid;
  const largest = new Float64Array(body.width);
  for (const other of body.sample) {
    if (other === 0 || other >= body.length - LAST_LINES) continue;
    for (let cell = body.firsts[other]!; cell < body.ends[other]!; cell++)
      if (kinds[cell] === CellKind.Number)
        largest[body.column(cell)] = Math.max(largest[body.column(cell)]!, Math.abs(values[cell]!));
  }
  return body
    .cells(line)
    .some((cell) => kinds[cell] === CellKind.Number && Math.abs(values[cell]!) > 10 * largest[body.column(cell)]!);
}

/** All lines of a short table, or of a long one in which some row looks like a total. Else only those at the top. */
export function countLinesToSearch(table: TableParts): number {
  const { body, cells } = table;
  if (body.length <= 2 * TOP_LINES) return body.length;
  const { firsts, ends } = body;
  const { kinds, columns, styleNumbers } = body.grid;
  const findWord = createTotalWordFinder(body.grid);
  const looksLikeTotal = (line: number): boolean => {
    const own = body.cells(line, Math.max(cells.headerColumns, 2));
    if (own.length === 0) return cells.headerColumns > 0;
    return own.some(
      (cell) =>
        (body.style(cell).bold && !body.style(firsts[line - 1]!).bold) ||
        (body.isWord(cell) && findWord(cell) >= TotalWord.Statistic),
    );
  };
  for (let line = TOP_LINES; line < body.length; line++) {
    const first = firsts[line]!;
    const above = firsts[line - 1]!;
    const isLikeAbove =
      ends[line]! - first === ends[line - 1]! - above &&
      kinds[first] === kinds[above] &&
      columns[first] === columns[above] &&
      styleNumbers[first] === styleNumbers[above];
    if ((!isLikeAbove || line >= body.length - LAST_LINES) && looksLikeTotal(line)) return body.length;
  }
  return hasOutlier(table, 0) || hasOutlier(table, body.length - 1) ? body.length : TOP_LINES;
}
