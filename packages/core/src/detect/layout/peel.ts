// Step 5. Lines of text above the first row of cells and below the last are not part of the table.
import type { Region, Row } from './region';
import { isRemark } from './roles';
import { count, hasFigures, isFigure, isLine, isLone, profileOf } from './rows';

/** A lone cell above the header is part of it if it stands over the figures, or reaches down into the header. */
function isGroupHeader(region: Region, index: number, body: Row[]): boolean {
  const row = region.row(index);
  if (row.bottom >= region.top(index + 1)) return row.right < Math.max(...body.map(({ right }) => right));
  if (!isLone(row) || region.gapAbove(index + 1) > 0) return false;
  const columns = [...profileOf(body)].sort(([a], [b]) => a - b);
  const firstValues = columns.find(([, role], place) => place > 0 && role !== 'word')?.[0] ?? Infinity;
  if (row.left <= columns[0]![0] || row.left > columns.at(-1)![0]) return false;
  return row.right > row.left
    ? row.right >= firstValues
    : row.left >= firstValues && !isRemark(region.text(row.cells[0]!));
}

/** A lone cell under the last full row is a row if it is a total, or looks like the cells above it. */
function isLastRow(region: Region, index: number, body: Row[]): boolean {
  const row = region.row(index);
  const cell = row.cells[0]!;
  const column = body.flatMap(({ cells }) => cells.filter(({ left }) => left === cell.left));
  const above = column.at(-1);
  if (!isLone(row) || !above) return false;
  if (isFigure(cell)) return isFigure(above) && region.gapAbove(index) <= 1;
  if (region.gapAbove(index) > 0 || cell.right > above.right) return false;
  const text = region.text(cell);
  if (isRemark(text) && count(column, (other) => isRemark(region.text(other))) < column.length / 2) return false;
  const longest = Math.max(...column.map((other) => region.text(other).length));
  return (
    cell.role === above.role &&
    text.length <= 1.5 * longest + 3 &&
    cell.style.fontSize === above.style.fontSize &&
    cell.style.italic === above.style.italic
  );
}

/** The first row of the table in a region and the row after its last; undefined if it holds only lines of text. */
export function peelLines(region: Region): [from: number, to: number] | undefined {
  let [from, to] = [0, region.length];
  while (from < to && isLone(region.row(from))) from++;
  if (from === to) return undefined;
  while (isLone(region.row(to - 1))) to--;

  const body = region.rows(from, Math.min(to, from + 30)).filter((row) => !isLone(row));
  if (body.some(({ cells }) => cells.length > 2 || cells.slice(1).some(isFigure))) {
    const isWide = count(body, ({ cells }) => cells.length > 2) > 0;
    while (isWide && isLine(region, region.row(from))) from++;
    while (to > from + 1 && isLine(region, region.row(to - 1)) && (isWide || region.gapAbove(to - 1) > 0)) to--;
  }
  const rows = region.rows(from, Math.min(to, from + 30));
  const figures = rows.filter(hasFigures);
  while (from > 0 && isGroupHeader(region, from - 1, figures.length > 0 ? figures : rows)) from--;
  const lastRows = region.rows(Math.max(from, to - 30), to);
  while (to < region.length && isLastRow(region, to, lastRows)) to++;
  return [from, to];
}
