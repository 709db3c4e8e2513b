// Step 6. The header is the rows at the top that are unlike the columns under them.
import type { Region, Row } from './region';
import { contrastOf, count, hasFigures, isBold, isLone, isWord, numbersColumns, profileOf, standsOut } from './rows';

const TALLEST_HEADER = 15;

const hasValues = (row: Row): boolean => !row.cells.every(isWord);

/** Two columns in which each row names a fact and gives it, so that the first row is like any other. */
export function isLabelsAndValues(region: Region): boolean {
  const rows = region.rows().filter((row) => !isLone(row));
  const [first, second] = rows;
  if (!first || rows.some(({ cells }) => cells.length > 2 || !isWord(cells[0]!))) return false;
  if (2 * count(rows, ({ cells }) => /[:：]$/.test(region.text(cells[0]!))) > rows.length)
    return /[:：]$/.test(region.text(first.cells[0]!)) || hasValues(first);
  if (!second) return true;
  if (standsOut(first, second)) return false;
  if (first.cells[1]!.role === 'figure') return true;
  if (rows.every(({ cells }) => cells[0]!.style.bold && !cells[1]!.style.bold)) return true;
  const roles = rows
    .slice(1)
    .map(({ cells }) => cells[1]!.role)
    .filter((role) => role !== 'mark');
  const words = count(roles, (role) => role === 'word');
  const kinds = new Set(rows.slice(1).map(({ cells }) => region.ink.grid.kinds[cells[1]!.id]));
  return hasValues(first)
    ? roles.includes(first.cells[1]!.role) || words > 0
    : kinds.size > 1 &&
        new Set(roles).size > 1 &&
        Math.max(
          words,
          count(roles, (role) => role === 'figure'),
          count(roles, (role) => role === 'period'),
        ) <
          0.75 * roles.length;
}

/** Named rows above a series of dates describe its columns, even where they hold figures. */
function rowsAboveSeries(rows: Row[]): number {
  const left = Math.min(...rows.map((row) => row.left));
  const isDated = (row: Row): boolean => row.left === left && row.cells[0]!.role === 'period';
  const first = rows.findIndex(isDated);
  if (first < 3 || first > TALLEST_HEADER || rows.length < 2 * first || !rows.slice(first).every(isDated)) return 0;
  const last = rows[first - 1]!;
  return !isLone(last) && !hasValues(last) ? first : 0;
}

/** The number of the region's rows that make its header. */
function countHeaderLines(region: Region): number {
  if (isLabelsAndValues(region)) return 0;
  const rows = region.rows(0, 3 * TALLEST_HEADER);
  const left = Math.min(...rows.map((row) => row.left));
  let end = rowsAboveSeries(rows);
  if (end > 0) return end;
  for (let index = 0; index < Math.min(rows.length - 1, TALLEST_HEADER); index++) {
    const row = rows[index]!;
    const below = rows.slice(index + 1);
    const body = below.some(hasFigures) ? below.filter(hasFigures) : below.filter(hasValues);
    const { unlike, alike } = contrastOf(row, profileOf(body));
    const next = body[0];
    const isNumbering =
      next &&
      numbersColumns(region, row) &&
      !numbersColumns(region, next) &&
      (index > 0
        ? end === index && !(row.left === left && isWord(row.cells[0]!))
        : row.left > left || standsOut(row, next));
    if (
      isNumbering ||
      (unlike > alike && (end === 0 || row.left > left || unlike > 1 || isBold(row) || isOpen(rows[end - 1]!, row)))
    )
      end = index + 1;
    else if (alike > 0 || (end > 0 && !isLone(row) && row.left === left && !isOpen(rows[end - 1]!, row))) break;
  }
  const [first, second] = rows;
  if (end === 0 && (!hasFigures(first!) || (second && standsOut(first!, second)))) {
    const { unlike, alike } = contrastOf(first!, profileOf(rows.slice(1)));
    if (alike === 0 || unlike > 0 || (second && standsOut(first!, second))) end = 1;
  }
  // Under a merged group come the names of its columns.
  while (
    end > 0 &&
    end < rows.length - 1 &&
    !hasFigures(rows[end]!) &&
    rows[end - 1]!.cells.some(
      (group) => count(rows[end]!.cells, (cell) => cell.left >= group.left && cell.left <= group.right) > 1,
    ) &&
    (end === 1 || !hasValues(rows[end]!))
  )
    end++;
  return end;
}

/** Whether a header row leaves columns of the next row without a name of their own. */
function isOpen(header: Row, row: Row): boolean {
  const named = new Set(header.cells.map(({ left }) => left));
  return row.cells.some(({ left }) => !named.has(left));
}

/** The number of header rows, counted from the region's first row with any blank rows among them. */
export function countHeaderRows(region: Region): number {
  const end = countHeaderLines(region);
  if (end === 0) return 0;
  const bottom = Math.max(...region.rows(0, end).map((row) => row.bottom));
  return Math.min(bottom + 1, end < region.length ? region.top(end) : Infinity) - region.top(0);
}
