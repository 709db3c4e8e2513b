// Two tables that touch side by side give themselves away: each has labels of its own, and they end in different rows.
import { type Cell, contentOf, isFigure, numberOf } from '../cells/cell';
import { ColumnTypes, pickDataRows } from '../cells/column-types';
import { count } from '../../../counting';
import type { Region } from '../cells/region';
import { cellAt, hasFigures, hasSeveralCells, type Row } from '../cells/row';
import { SAMPLE_ROWS } from '../thresholds';

/** The rows of cells on one side of a column, if they are a solid block under a header. */
function solidBlock(part: Region): Row[] | undefined {
  const rows = part.rows().filter(hasSeveralCells);
  const [header, ...body] = rows;
  if (!header || body.length < 2 || hasFigures(header) || part.top(part.length - 1) !== body.at(-1)!.top)
    return undefined;
  const isSolid = body.every(
    (row, index) => row.top === header.top + index + 1 && row.cells.length === header.cells.length && hasFigures(row),
  );
  return isSolid ? rows : undefined;
}

function areTwoTables(left: Row[], right: Row[]): boolean {
  const fillOf = ([header]: Row[]): string => header!.cells[0]!.style.fill;
  const overhang = right.at(-1)!.top - left.at(-1)!.top;
  // Records that are not yet complete also leave the right side shorter.
  return overhang > 0 || left[0]!.top !== right[0]!.top || (overhang < 0 && fillOf(left) !== fillOf(right));
}

/**
 * The column in which a second list starts: it has labels of its own, and repeats the first list's names or its corner.
 *
 *     Assets | 2023 | 2024 | Debts | 2023 | 2024        Date   | Brent | Date   | Gas
 *     Cash   | 40   | 45   | Loans | 12   | 10          2.1.24 | 75    | 3.1.24 | 2.6
 */
function findSecondList(region: Region): number | undefined {
  const { cells } = region.row(0);
  if (cells.length < 4 || hasFigures(region.row(0))) return undefined;
  const half = cells.length / 2;
  const repeatsNames =
    Number.isInteger(half) && cells.slice(1, half).every((name, at) => name.equals(cells[half + 1 + at]));
  const place = repeatsNames ? half : cells.findIndex((name, at) => at > 1 && name.equals(cells[0]));
  if (place < 0 || place === cells.length - 1) return undefined;
  const body = region.rows(1).filter(hasFigures);
  const types = new ColumnTypes(body);
  const [first, second] = [cells[0]!, cells[place]!];
  const listLabels = ({ left }: Cell): string[] => body.flatMap((row) => cellAt(row, left) ?? []).map(contentOf);
  const hasOwnLabels = (name: Cell): boolean => {
    const labels = listLabels(name);
    if (types.at(name.left) === 'period')
      return first.equals(second) && labels.length > 2 && new Set(labels).size === labels.length;
    return types.at(name.left) === 'word' && labels.length > 1 && 2 * new Set(labels).size > labels.length + 1;
  };
  const isMirror = !repeatsNames && listLabels(first).join() === listLabels(second).join();
  return hasOwnLabels(first) && hasOwnLabels(second) && !isMirror && types.at(cells[place - 1]!.left) === 'figure'
    ? second.left
    : undefined;
}

/**
 * The column in which the second side of an account starts. Each side has one heading, and ends in its sum.
 *
 *     Assets |    | Debts |
 *     Cash   | 40 | Loans | 45
 *     Stock  | 5  |       |
 *     Total  | 45 | Total | 45
 */
function findSecondSide(region: Region): number | undefined {
  if (region.length < 4 || region.length > SAMPLE_ROWS || region.row(0).cells.length !== 2) return undefined;
  const [header, ...body] = region.rows() as [Row, ...Row[]];
  const sums = body.pop()!.cells.filter(isFigure);
  if (hasFigures(header) || !hasFigures(body[0]!) || sums.length !== 2 || sums[0]!.left === header.left)
    return undefined;
  const listParts = ({ left }: Cell): number[] =>
    body
      .flatMap((row) => cellAt(row, left) ?? [])
      .filter(isFigure)
      .map(numberOf);
  const addsUp = (sum: Cell): boolean =>
    Math.abs(listParts(sum).reduce((rest, part) => rest - part, numberOf(sum))) < 1;
  // Subtotals keep a side from adding up, but not from balancing the other.
  const balances = (sum: Cell): boolean => sum.equals(sums[0]) && listParts(sum).every((part) => part < numberOf(sum));
  const types = new ColumnTypes(body);
  const second = types.columns.find(
    (left) => left > sums[0]!.left && left < sums[1]!.left && types.at(left) === 'word',
  );
  const isOwnHeading = second !== undefined && header.left < sums[0]!.left && header.cells[1]!.left >= second;
  return isOwnHeading && (sums.every(balances) || sums.every(addsUp)) ? second : undefined;
}

/**
 * The column in which a list starts that keeps to no row of the one beside it.
 *
 *     Assets | Now | Debts | Now
 *     Cash   | 40  |       |
 *            |     | Loans | 45
 */
function findUnalignedList(region: Region): number | undefined {
  const [header, ...body] = region.rows() as [Row, ...Row[]];
  if (hasFigures(header)) return undefined;
  const types = new ColumnTypes(body.filter(hasFigures));
  const layout = types.columns.map((column) => types.at(column)?.[0] ?? '-').join('');
  if (!/^(wf+)\1$/.test(layout)) return undefined;
  const second = types.columns[layout.length / 2]!;
  const lastRight = body.findLast((row) => row.right >= second)?.top ?? 0;
  const leftOnly = count(body, (row) => hasFigures(row) && row.right < second && row.top < lastRight);
  const rightOnly = count(body, (row) => hasFigures(row) && row.left === second);
  return leftOnly > 1 && rightOnly > 1 ? second : undefined;
}

const splitBefore = (region: Region, column: number): Region[] => [
  region.between(region.frame.left, column - 1),
  region.between(column, region.frame.right),
];

export function splitTouching(region: Region): Region[] {
  const second = findSecondList(region) ?? findSecondSide(region) ?? findUnalignedList(region);
  if (second !== undefined) return splitBefore(region, second);
  if (region.length > SAMPLE_ROWS) return [region];
  const rows = pickDataRows(region.rows());
  const types = new ColumnTypes(rows);
  if (rows.every(({ left, right }) => left === rows[0]!.left && right === rows[0]!.right)) return [region];
  const starts = types.columns.filter((column) => types.at(column) !== 'figure' && types.at(column - 1) === 'figure');
  for (const column of starts.slice(0, 3)) {
    const parts = splitBefore(region, column);
    const [left, right] = parts.map(solidBlock);
    // The labels of an invoice's foot stand under its prices, and start no table.
    const hasLabels = right?.every(({ cells }) => !isFigure(cells[0]!));
    if (left && right && hasLabels && areTwoTables(left, right)) return parts;
  }
  return [region];
}
