// Finds the rows that sum up others, and those that are details of another. The finders run in rounds. Those of one
// round all see the same totals, the ones of the rounds before, so their order does not matter.
import { findCell, type LevelSpan, type Sum as Formula } from '@eparse/workbook';
import { addTo } from '../../counting';
import { RowRoleCode } from '../../table/roles';
import type { TableParts } from '../table-parts';
import { ClueReader } from './clues';
import { createEvidence, decide, type Evidence, placeVerdicts, type Verdicts } from './evidence';
import { findAdjacentSums, findOuterSums } from './finders/adjacent';
import { findCarriedSum, findRunningSums } from './finders/carried';
import { findCoveringRows, findDetails, findSumsPastDetails } from './finders/details';
import { findCodeFamilies, findPathFamilies, findPeriodFamilies } from './finders/families';
import type { Finder, Search } from './finders/finder';
import { findFormulaRows, findNamedTotals } from './finders/named';
import { findConfirmedGroups, findRegularGroups, findSumOfOthers } from './finders/patterns';
import { findChosenSums, findColumnSums } from './finders/scattered';
import { findStatistics } from './finders/statistics';
import { countLinesToSearch } from './long-lists';
import { chooseMeasures } from './measures';
import { listWrongTotals, type WrongTotal } from './mismatch';
import { listPanels } from './panels';
import { readRowItems, type RowItems } from './row-items';
import { listRange, Series } from './series';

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
  [
    findAdjacentSums,
    findOuterSums,
    findRegularGroups,
    findSumOfOthers,
    findCodeFamilies,
    findPathFamilies,
    findPeriodFamilies,
  ],
  [findSumsPastDetails, findInPanels, findConfirmedGroups],
  [findNamedTotals, findFormulaRows, findStatistics],
  [findColumnSums, findChosenSums],
  [findRunningSums, findCarriedSum, findDetails],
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
