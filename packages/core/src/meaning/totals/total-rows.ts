// Finds the rows that sum up others, and those that are details of another. The finders run in rounds. Those of one
// round all see the same totals, the ones of the rounds before, so their order does not matter.
import { findCell, type LevelSpan, type Sum as Formula } from '@eparse/workbook';
import { RowRoleCode } from '../../table/roles';
import type { TableParts } from '../table-parts';
import { TotalWord } from '../words/totals';
import { ClueReader } from './clues';
import { decide, type Evidence, placeEvidence, type Verdicts } from './evidence';
import { findAdjacentSums, findOuterSums } from './finders/adjacent';
import { findDetails, findSumsPastDetails } from './finders/details';
import { findCodeFamilies, findPeriodFamilies } from './finders/families';
import type { Finder, Search } from './finders/finder';
import { findFormulaRows, findNamedTotals } from './finders/named';
import { findConfirmedGroups, findRegularGroups, findSumOfOthers } from './finders/patterns';
import { findChosenSums, findColumnSums, findRunningSums } from './finders/scattered';
import { findStatistics } from './finders/statistics';
import { countLinesToSearch } from './long-lists';
import { chooseMeasures } from './measures';
import { listWrongTotals, type WrongTotal } from './mismatch';
import { listPanels } from './panels';
import { readRowItems, type RowItems } from './row-items';

/** What a sheet knows about a table beside its cells, in the grid's rows and columns. */
export interface SheetHints {
  rowLevels?: LevelSpan[];
  /** The formulas in the table that add up their row or column. */
  formulas: Formula[];
}

/** All in the table's rows. */
export interface TotalRows {
  verdicts: Map<number, Evidence>;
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
  [findDetails],
];
const ROUNDS: Finder[][] = [
  [findAdjacentSums, findOuterSums, findRegularGroups, findSumOfOthers, findCodeFamilies, findPeriodFamilies],
  [findSumsPastDetails, findInPanels, findConfirmedGroups],
  [findNamedTotals, findFormulaRows, findStatistics],
  [findColumnSums, findChosenSums],
  [findChosenSums, findRunningSums],
  [findDetails],
];

function judge(
  rows: RowItems,
  formulas: Search['formulas'],
  rounds: Finder[][],
): { verdicts: Verdicts; evidence: Evidence[] } {
  const search: Search = { ...rows, clues: new ClueReader(rows), known: new Map(), formulas };
  const evidence = rounds.flatMap((finders) => {
    const found = finders.flatMap((find) => find(search));
    search.known = decide(found, search.known);
    search.clues.hasNumberedTotals ||= found.some(
      (one) =>
        one.clues.includes('wordInRecord') &&
        search.known.get(one.item) === one &&
        rows.items[one.item]!.word > TotalWord.All,
    );
    return found;
  });
  return { verdicts: search.known, evidence };
}

/** For each row of the table, its formulas that add up other rows of it. */
function groupFormulas({ cells }: TableParts, formulas: Formula[]): Map<number, Formula[]> {
  const { area, headerRows, headerColumns } = cells;
  const byRow = new Map<number, Formula[]>();
  for (const formula of formulas) {
    if (formula.along !== 'column' || formula.column < area.left + headerColumns) continue;
    if (!formula.spans.some(({ first, last }) => last >= area.top + headerRows && first <= area.bottom)) continue;
    const row = formula.row - area.top;
    if (!byRow.get(row)?.push(formula)) byRow.set(row, [formula]);
  }
  return byRow;
}

/** `codes` has the role of each row so far. Only rows of data can turn out to be totals. */
export function findTotalRows(table: TableParts, codes: Uint8Array, hints: SheetHints): TotalRows {
  const { body } = table;
  const measures = chooseMeasures(table);
  const formulas = groupFormulas(table, hints.formulas);
  const search = (lineCount: number): TotalRows => {
    const rows = readRowItems(table, measures, codes, hints.rowLevels, lineCount);
    const toRow = (item: number): number => rows.items[item]!.row;
    const { verdicts, evidence } = judge(rows, formulas, rows.items.length > 0 ? ROUNDS : []);
    return {
      verdicts: new Map([...verdicts].map(([item, one]) => [toRow(item), placeEvidence(one, toRow)])),
      wrong: listWrongTotals(rows, verdicts, formulas),
      possible: evidence
        .filter(({ item, clues }) => !verdicts.has(item) && clues.includes('sizeOfTotal') && clues.includes('atEdge'))
        .map(({ item }) => toRow(item)),
    };
  };
  if (measures.length === 0 || body.length < 2) return { verdicts: new Map(), wrong: [], possible: [] };
  const lineCount = formulas.size > 0 ? body.length : countLinesToSearch(table);
  const found = search(lineCount);
  const isPlainList = found.verdicts.size === 0 && !codes.subarray(0, lineCount).includes(RowRoleCode.Section);
  const { verdicts, ...doubts } = lineCount < body.length && !isPlainList ? search(body.length) : found;
  // A formula that was saved without its result leaves a row with no numbers.
  for (const [row, own] of formulas)
    if (
      row >= table.cells.headerRows &&
      own.every(({ column }) => findCell(body.grid, body.top + row, column) < 0) &&
      codes[row] !== RowRoleCode.Blank &&
      !verdicts.has(row)
    )
      verdicts.set(row, { item: row, relation: 'formula', parts: [], bits: 0, clues: ['formula'] });
  return { verdicts, ...doubts };
}
