// Finds the columns that add up the columns beside them. A header alone proves nothing here: the `Total` of an invoice
// is quantity times price, and the very figure that people want.
import { CellKind } from '@eparse/workbook';
import { RowRoleCode } from '../../table/roles';
import type { TableParts } from '../table-parts';
import { findTotalWord, TotalWord } from '../words/totals';
import { addUp } from './fit';
import { type Candidate, findSums, type Judge } from './search';
import { listRange, readAmount, Series, spread } from './series';
import type { SheetHints } from './total-rows';

const MAX_MEASURES = 12;
/** In bits: see `Fit.bits`. */
const REQUIRED = 16;
const WEIGHTS = { totalWord: 16, allWord: 8, bold: 5, missedMeasure: -6 };
/** A column that says `Total` may be this far off, as figures that were perturbed for privacy are. */
const NAMED_TOLERANCE = 0.02;

interface ColumnItem {
  column: number;
  path: string[];
  word: TotalWord;
  isBold: boolean;
  /** The header over its last one. */
  group: string | undefined;
}

class ColumnJudge implements Judge {
  constructor(private readonly items: ColumnItem[]) {}

  isMarked(index: number): boolean {
    return this.items[index]!.word >= TotalWord.All;
  }

  startsGroup(index: number): boolean {
    return this.items[index]?.group !== this.items[index - 1]?.group;
  }

  score({ total, addends, fit, subtracts }: Candidate): number {
    const item = this.items[total]!;
    const others = addends.map((addend) => this.items[addend]!);
    if (subtracts || addends.length < 2 || fit.matches < 2 * (fit.misses + fit.rates)) return 0;
    const isNamed = item.word >= TotalWord.All && others.some(({ word }) => word < item.word);
    const isBolder = item.isBold && others.every(({ isBold }) => !isBold);
    // Sales are costs plus profit, and a budget is what was spent plus what is left. Neither is a total.
    const couldBeMinuend =
      total < addends[0]! && (addends.length === 2 || others.some(({ word }) => word === TotalWord.Difference));
    if (couldBeMinuend && !isBolder && !(isNamed && others.at(-1)!.word !== TotalWord.Difference)) return 0;
    if (fit.bits === 0 && !(item.word === TotalWord.Alone && fit.matches > 1)) return 0;
    const words =
      item.word >= TotalWord.InPhrase ? WEIGHTS.totalWord : item.word === TotalWord.All ? WEIGHTS.allWord : 0;
    const looks = words + (isBolder ? WEIGHTS.bold : 0);
    return (
      0.1 +
      fit.bits +
      looks +
      WEIGHTS.missedMeasure * (fit.misses + fit.rates) -
      REQUIRED -
      (looks > 0 ? 0 : Math.log2(this.items.length))
    );
  }
}

function readColumns(
  { body, numberColumns }: TableParts,
  lines: number[],
  paths: string[][],
): { items: ColumnItem[]; series: Series } {
  const items = numberColumns.map((column): ColumnItem => {
    const path = paths[column]!;
    const word = path.reduce<TotalWord>(
      (best, step) => Math.max(best, findTotalWord(step)) as TotalWord,
      TotalWord.None,
    );
    return { column, path, word, isBold: true, group: path.at(-2) };
  });
  const places = new Array<number>(body.width).fill(-1);
  numberColumns.forEach((column, index) => (places[column] = index));
  const series = new Series(items.length, lines.length);
  const { columns, kinds, values } = body.grid;
  lines.forEach((line, measure) => {
    for (let cell = body.firsts[line]!, end = body.ends[line]!; cell < end; cell++) {
      const index = places[columns[cell]! - body.left]!;
      if (index < 0) continue;
      series.set(index, measure, kinds[cell] === CellKind.Number ? values[cell]! : readAmount(body, cell));
      items[index]!.isBold &&= body.style(cell).bold;
    }
  });
  return { items, series };
}

/** The columns by their last header, and by their first: `Total / Number` adds up `Men / Number` and `Women / Number`. */
function groupByHeader(items: ColumnItem[]): number[][] {
  const groups = new Map<string, number[]>();
  items.forEach(({ path }, index) => {
    if (path.length < 2) return;
    const key = path.at(-1)!;
    if (!groups.get(key)?.push(index)) groups.set(key, [index]);
  });
  return [...groups.values()].filter((group) => group.length > 2 && group.length < items.length);
}

/** Whether a column is close to the sum of the columns on one side of it, up to the next total, in most rows. */
function nearlyAddsUp(items: ColumnItem[], series: Series, index: number): boolean {
  return [-1, 1].some((step) => {
    const addends: number[] = [];
    for (let other = index + step; items[other] && items[other]!.word !== TotalWord.Alone; other += step)
      addends.push(other);
    let balance = 0;
    for (let measure = 0; addends.length > 1 && measure < series.measureCount; measure++) {
      const value = series.get(index, measure);
      const { sum, nonZero } = addUp(series, addends, measure);
      if (value && nonZero > 1) balance += Math.abs(value - sum) <= NAMED_TOLERANCE * Math.abs(value) ? 1 : -1;
    }
    return balance > 0;
  });
}

/** The columns in which most numbers are formulas that add up other columns of the table. */
function findFormulaColumns({ cells, body, numberColumns }: TableParts, { formulas }: SheetHints): number[] {
  if (formulas.length === 0) return [];
  const { left, right } = cells.area;
  const counts = new Int32Array(body.width);
  for (const { along, column, spans } of formulas) {
    const addsSeveral = spans.length > 1 || spans[0]!.last > spans[0]!.first;
    if (along === 'row' && addsSeveral && spans[0]!.first >= left && spans.at(-1)!.last <= right)
      counts[column - left]!++;
  }
  return numberColumns.filter((column) => counts[column]! > body.length / 2);
}

export function findTotalColumns(
  table: TableParts,
  codes: Uint8Array,
  paths: string[][],
  hints: SheetHints,
): Set<number> {
  const { body, numberColumns } = table;
  if (numberColumns.length < 3) return new Set();
  const hasValues = (line: number): boolean =>
    body.ends[line]! - body.firsts[line]! > table.cells.headerColumns + 1 || body.column(body.firsts[line]!) > 0;
  const lines = spread(
    body.sample.filter((line) => codes[body.row(line)] === RowRoleCode.Data && hasValues(line)),
    MAX_MEASURES,
  );
  const { items, series } = readColumns(table, lines, paths);
  const judge = new ColumnJudge(items);
  const totals = new Set<number>();
  for (const group of [listRange(0, items.length - 1), ...groupByHeader(items)])
    for (const index of findSums(series, group, judge).keys()) totals.add(index);
  // In a run of numbers that count up, most columns are the sum of some others.
  if (
    totals.size > items.length / 3 &&
    totals.size > 2 &&
    [...totals].every((index) => !judge.isMarked(index)) &&
    lines.length < MAX_MEASURES
  )
    totals.clear();
  items.forEach(({ word }, index) => {
    if (word === TotalWord.Alone && !totals.has(index) && nearlyAddsUp(items, series, index)) totals.add(index);
  });
  return new Set([...[...totals].map((index) => items[index]!.column), ...findFormulaColumns(table, hints)]);
}
