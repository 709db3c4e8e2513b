// Finds the rows that sum up others: by arithmetic first, then by formulas, by their names, and by their likeness to
// the totals found so far.
import { CellKind, type LevelSpan, type Sum as Formula } from '@eparse/workbook';
import { count } from '../../counting';
import type { RowSum } from '../../table/data';
import { RowRoleCode } from '../../table/roles';
import type { TableParts } from '../table-parts';
import { TotalWord } from '../words/totals';
import { findClosingSums } from './closing-sums';
import { findDistantSums } from './distant-sums';
import { measureFit } from './fit';
import { countLinesToSearch } from './long-lists';
import { findMismatch, findSlip, isExplained, type Mismatch } from './mismatch';
import { findNamedTotals, listNeighbours } from './named-totals';
import { isBolder, readRowItems, type RowItems } from './row-items';
import { RowJudge } from './row-judge';
import { findSums, type Sum } from './search';
import { listRange } from './series';

/** What a sheet knows about a table beside its cells, in the grid's rows and columns. */
export interface SheetHints {
  rowLevels?: LevelSpan[];
  /** The formulas in the table that add up their row or column. */
  formulas: Formula[];
}

export interface WrongTotal {
  row: number;
  column: number;
  value: number;
  sum: number;
}

export interface TotalRows {
  rows: number[];
  /** For the totals whose rows are known. */
  sums: RowSum[];
  wrong: WrongTotal[];
}

const MAX_CHECKED_TOTALS = 200;

/** The rows by their innermost label, for the labels that come more than once. */
function groupByLabel({ body }: TableParts, { items }: RowItems): number[][] {
  const groups = new Map<string, number[]>();
  items.forEach(({ label }, index) => {
    if (label < 0) return;
    const key = body.content(label);
    const group = groups.get(key);
    if (group) group.push(index);
    else groups.set(key, [index]);
  });
  return [...groups.values()].filter((group) => group.length > 1);
}

/** The rows in which formulas add up other rows of the table, each with one such formula. */
function findFormulaRows({ cells, body }: TableParts, { items }: RowItems, formulas: Formula[]): Map<number, Formula> {
  const { area, headerRows } = cells;
  const byRow = new Map<number, Formula[]>();
  for (const formula of formulas) {
    if (formula.along !== 'column' || formula.column < area.left + cells.headerColumns) continue;
    if (!formula.spans.some(({ first, last }) => last >= area.top + headerRows && first <= area.bottom)) continue;
    const row = formula.row - area.top;
    if (!byRow.get(row)?.push(formula)) byRow.set(row, [formula]);
  }
  const found = new Map<number, Formula>();
  if (byRow.size === 0) return found;
  items.forEach(({ row, line, word }, index) => {
    const own = byRow.get(row);
    if (!own) return;
    // One formula at the side of a record does not make the record a total.
    const numbers = body
      .cells(line)
      .filter((cell) => body.grid.kinds[cell] === CellKind.Number && body.column(cell) >= cells.headerColumns);
    if (3 * own.length > numbers.length || word >= TotalWord.InPhrase) found.set(index, own[0]!);
  });
  return found;
}

/** The rows that are indented under a row, but for those under one of them. */
function listChildren({ items }: RowItems, parent: number): number[] {
  const children: number[] = [];
  for (let index = parent + 1; index < items.length && items[index]!.depth > items[parent]!.depth; index++)
    if (children.length === 0 || items[index]!.depth <= items[children.at(-1)!]!.depth) children.push(index);
  return children;
}

/** In an outline of rates or indexes nothing adds up, but each parent lies among its children in every column. */
function findParentsOfRates(rows: RowItems, sums: Map<number, Sum>): number[] {
  const { items, series } = rows;
  const parents: number[] = [];
  let others = 0;
  for (let index = 0; index < items.length - 2; index++) {
    if (
      sums.has(index) ||
      items[index]!.label < 0 ||
      items[index + 1]!.depth <= items[index]!.depth ||
      items[index + 1]!.followsSection
    )
      continue;
    const children = listChildren(rows, index);
    if (children.length < 2) continue;
    const { rates, matches, misses } = measureFit(series, index, children);
    if (rates > 1 && matches + misses === 0) parents.push(index);
    else others++;
  }
  return parents.length > 1 && parents.length > 3 * others ? parents : [];
}

/** `All ages` over a block of rates is a total, if it is one over the block of counts. */
function findNamesakes({ items }: RowItems, groups: number[][], totals: Set<number>): number[] {
  const isSetOff = (index: number): boolean =>
    items[index]!.word >= TotalWord.All ||
    [items[index - 1], items[index + 1]].some((other) => other && isBolder(items[index]!, other));
  const isTotal = (index: number): boolean => totals.has(index);
  const namesakes: number[] = [];
  for (const group of groups) {
    const known = count(group, isTotal);
    if (known === 0) continue;
    const areMostlyTotals = known > Math.max(2, 0.75 * group.length);
    for (const index of group) if (areMostlyTotals || isSetOff(index)) namesakes.push(index);
  }
  return namesakes;
}

function findTotalsAmong(table: TableParts, rows: RowItems, formulas: Formula[]): TotalRows {
  const { items, series, columns } = rows;
  const judge = new RowJudge(items, table.body);
  const sums = findSums(series, listRange(0, items.length - 1), judge);
  const totals = new Set(sums.keys());
  const hasBlocks = table.cells.headerColumns > 1 || items.some((item, index) => index > 0 && item.followsSection);
  const isWorthGrouping = totals.size > 0 || (hasBlocks && items.some((_, index) => judge.isMarked(index)));
  const groups = isWorthGrouping ? groupByLabel(table, rows) : [];
  // In blocks for men, women and both, a row of the last block adds up its namesakes in the others.
  for (const group of hasBlocks ? groups : [])
    if (group.length > 2)
      for (const [total, sum] of findSums(series, group, judge)) if (sum.addends.length > 1) totals.add(total);

  const named = findNamedTotals(rows, table.body, sums);
  const formulaRows = findFormulaRows(table, rows, formulas);
  const unproven = new Map(
    [...named].filter(
      ([index]) => !totals.has(index) && (items[index]!.word >= TotalWord.InPhrase || items[index]!.label < 0),
    ),
  );
  for (const index of named.keys()) totals.add(index);
  for (const index of formulaRows.keys()) totals.add(index);
  for (const index of findParentsOfRates(rows, sums)) totals.add(index);
  for (const index of findClosingSums(rows, totals)) totals.add(index);
  for (const index of findDistantSums(rows, totals)) totals.add(index);
  for (const index of findNamesakes(rows, groups, totals)) totals.add(index);
  const isTotal = (index: number): boolean => totals.has(index);
  for (const [index, { spans }] of formulaRows) {
    // A formula that picks its rows is right by its own account. One range that stops short of its total is not.
    const above = listNeighbours(items, index, -1, isTotal);
    const stopsShort =
      spans.length === 1 && above.length > 1 && spans[0]!.last - table.cells.area.top < items[above.at(-1)!]!.row;
    if (stopsShort && unproven.has(index)) unproven.set(index, above);
    else unproven.delete(index);
  }

  const mismatches: (Mismatch | undefined)[] = [
    ...[...unproven].slice(0, MAX_CHECKED_TOTALS).map(([index, beside]) => findMismatch(rows, index, beside, isTotal)),
    ...[...sums.values()]
      .filter(({ total, subtracts }) => !subtracts && items[total]!.word >= TotalWord.InPhrase)
      .map(({ total, addends }) => findSlip(series, total, addends)),
  ];
  const toRows = (total: number, first: number, last: number): RowSum => ({
    row: items[total]!.row,
    first: items[first]!.row,
    last: items[last]!.row,
  });
  // One total of rates at the bottom is the table's. Several each close their own section.
  const closing = [...named].filter(([index, beside]) => beside.length > 0 && beside[0]! < index);
  return {
    rows: [...totals].map((index) => items[index]!.row),
    sums: [
      ...[...sums.values()].map(({ total, first, last }) => toRows(total, first, last)),
      ...closing.map(([index, beside]) =>
        toRows(index, closing.length + sums.size > 1 ? beside[0]! : 0, beside.at(-1)!),
      ),
    ],
    wrong: mismatches
      .filter((mismatch) => mismatch !== undefined)
      .filter((mismatch) => !isExplained(table, rows, mismatch))
      .map(({ item, measure, value, sum }) => ({ row: items[item]!.row, column: columns[measure]!, value, sum }))
      .sort((a, b) => a.row - b.row),
  };
}

/** `codes` has the role of each row so far. Only rows of data can turn out to be totals. */
export function findTotalRows(table: TableParts, codes: Uint8Array, { rowLevels, formulas }: SheetHints): TotalRows {
  const search = (lineCount: number): TotalRows =>
    findTotalsAmong(table, readRowItems(table, codes, rowLevels, lineCount), formulas);
  if (table.numberColumns.length === 0 || table.body.length < 2) return { rows: [], sums: [], wrong: [] };
  const lineCount = formulas.some(({ along }) => along === 'column') ? table.body.length : countLinesToSearch(table);
  const found = search(lineCount);
  const isPlainList = found.rows.length === 0 && !codes.subarray(0, lineCount).includes(RowRoleCode.Section);
  return lineCount < table.body.length && !isPlainList ? search(table.body.length) : found;
}
