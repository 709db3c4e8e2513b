// Finds the rows that sum up others, and those that are details of another. The finders run in rounds. Those of one
// round all see the same totals, the ones of the rounds before, so their order does not matter.
import { CellKind, findCell, type LevelSpan, type Sum as Formula } from '@eparse/workbook';
import { addTo } from '../../counting';
import { RowRoleCode } from '../../table/roles';
import type { TableParts } from '../table-parts';
import { createTotalWordFinder, TotalWord } from '../words/totals';
import { ClueReader } from './clues';
import { createEvidence, decide, type Evidence, placeVerdicts, type Verdicts } from './evidence';
import { findAdjacentSums, findOuterSums } from './finders/adjacent';
import { findCarriedSum, findRunningSums, findSumOfTables } from './finders/carried';
import { findCoveringRows, findDetails, findSumsPastDetails } from './finders/details';
import { findCodeFamilies, findPeriodFamilies } from './finders/families';
import type { Finder, Search } from './finders/finder';
import { findFormulaRows, findNamedTotals, findNamesakes } from './finders/named';
import { findConfirmedGroups, findExactGroups, findRegularGroups, findSumOfOthers } from './finders/patterns';
import { findChosenSums, findColumnSums } from './finders/scattered';
import { findStatistics } from './finders/statistics';
import { chooseMeasures } from './measures';
import { listWrongTotals, type WrongTotal } from './mismatch';
import { listPanels } from './panels';
import { readRowItems } from './read-rows';
import type { RowItems } from './row-items';
import { listRange, Series } from './series';

// Most long tables are plain lists of records. Their top is searched for totals, and the rest only if something shows.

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

/** What a sheet knows about a table beside its cells, in the grid's rows and columns. */
export interface SheetHints {
  rowLevels?: LevelSpan[];
  /** The formulas in the table that add up their row or column. */
  formulas: Formula[];
}

/** All in the table's rows. */
export interface TotalRows {
  verdicts: Verdicts;
  wrong: WrongTotal[];
  /** The rows that stay data although they say "total" and have the size of one. */
  possible: number[];
}

const findInPanels: Finder = (search) =>
  listPanels(search).flatMap(({ rows, unfold }) =>
    [...judge(rows, new Map(), PANEL_ROUNDS).verdicts.values()].flatMap(unfold),
  );

const PANEL_ROUNDS: Finder[][] = [
  [findAdjacentSums, findRegularGroups, findSumOfOthers],
  [findSumsPastDetails],
  [findNamedTotals],
  [findChosenSums],
  [findDetails],
  [findCoveringRows],
];
const ROUNDS: Finder[][] = [
  [findAdjacentSums, findOuterSums, findRegularGroups, findSumOfOthers, findCodeFamilies, findPeriodFamilies],
  [findSumsPastDetails, findInPanels],
  [findConfirmedGroups, findExactGroups],
  [findNamedTotals, findFormulaRows, findStatistics],
  [findColumnSums, findChosenSums],
  [findRunningSums, findCarriedSum, findSumOfTables, findDetails, findNamesakes],
  [findCoveringRows],
];

/** Returns the verdicts, and the items that just failed to be a total by their name. */
function judge(rows: RowItems, formulas: Search['formulas'], rounds: Finder[][]): Omit<TotalRows, 'wrong'> {
  const { table, items, series, columns, words } = rows;
  const known: Verdicts = new Map();
  const all = listRange(0, items.length - 1);
  const search: Search = { table, items, series, columns, words, all, clues: new ClueReader(rows), known, formulas };
  const possible: number[] = [];
  for (const finders of items.length > 0 ? rounds : []) {
    const found = ([] as Evidence[]).concat(...finders.map((find) => find(search)));
    if (found.length > 0) decide(found, known);
    for (const one of found)
      if (known.get(one.item) === one) search.clues.noteTotal(one);
      else if (one.clues.includes('sizeOfTotal') && one.clues.includes('atEdge')) possible.push(one.item);
  }
  return { verdicts: known, possible: possible.filter((item) => !known.has(item)) };
}

function searchRows(rows: RowItems, formulas: Search['formulas']): TotalRows {
  const { verdicts, possible } = judge(rows, formulas, ROUNDS);
  const toRow = (item: number): number => rows.items[item]!.row;
  const wrong = verdicts.size > 0 ? listWrongTotals(rows, verdicts, formulas) : [];
  return { verdicts: placeVerdicts(verdicts, toRow), wrong, possible: possible.map(toRow) };
}

/** For each row of the table, its formulas that add up other rows of it. */
function groupFormulas({ cells }: TableParts, formulas: Formula[]): Map<number, Formula[]> {
  const { area, headerRows, headerColumns } = cells;
  const byRow = new Map<number, Formula[]>();
  for (const formula of formulas) {
    if (formula.along !== 'column' || formula.column < area.left + headerColumns) continue;
    if (formula.spans.some(({ first, last }) => last >= area.top + headerRows && first <= area.bottom))
      addTo(byRow, formula.row - area.top, formula);
  }
  return byRow;
}

/** `codes` has the role of each row so far. Only rows of data can turn out to be totals. */
export function findTotalRows(table: TableParts, codes: Uint8Array, hints: SheetHints): TotalRows {
  const { body } = table;
  const { columns, exempt } = chooseMeasures(table);
  if (columns.length === 0 || body.length < 2) return { verdicts: new Map(), wrong: [], possible: [] };
  const formulas = groupFormulas(table, hints.formulas);
  const lineCount = formulas.size > 0 ? body.length : countLinesToSearch(table);
  const read = (lines: number): RowItems =>
    readRowItems(table, new Series(lines, columns.length, exempt), columns, codes, hints.rowLevels);
  let found = searchRows(read(lineCount), formulas);
  if (
    lineCount < body.length &&
    (found.verdicts.size > 0 || codes.subarray(0, lineCount).includes(RowRoleCode.Section))
  )
    found = searchRows(read(body.length), formulas);
  // A formula that was saved without its result leaves a row with no numbers.
  for (const [row, own] of formulas)
    if (
      row >= table.cells.headerRows &&
      codes[row] !== RowRoleCode.Blank &&
      own.every(({ column }) => findCell(body.grid, body.top + row, column) < 0)
    )
      decide([createEvidence(row, 'formula', [], 0, ['formula'])], found.verdicts);
  return found;
}
