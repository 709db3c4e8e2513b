// Finds the columns that add up the columns beside them. A header alone proves nothing here: the `Total` of an invoice
// is quantity times price, and the very figure that people want.
import { CellKind } from '@eparse/workbook';
import { addTo } from '../../counting';
import { RowRoleCode } from '../../table/roles';
import { countFilled, holdsNumbers } from '../column-profile';
import type { TableParts } from '../table-parts';
import type { Clue } from '../weights';
import { isPeriodStep, namesChange } from '../words/headers';
import { findTotalWord, namesSide, TotalWord } from '../words/totals';
import { addClue, createEvidence, decide, type Evidence, placeVerdicts, type Verdicts } from './evidence';
import { isRounded } from './finders/statistics';
import { holdsMostly, measureFit } from './fit';
import { listValueColumns, readAmount } from './measures';
import { type Candidate, findSums, type Judge } from './search';
import { ascending, listRange, Series, spread } from './series';
import type { SheetHints } from './total-rows';

const MAX_MEASURES = 12;
/** `x`, `..`, `(D)`, `<5`, `suppressed`. A dash stands for nothing at all. */
const WITHHELD = /^(?![-–—]$|\d[\d.,]*$)\S+$/;
/** After shorter periods, such a header is as good as `Total`. */
const LONGER_PERIOD = /^(?:Q[1-4]|H[12]|FY|Year|YTD)\b/;
/** A column that says `Total` may be this far off, as figures that were perturbed for privacy are. */
const NAMED_TOLERANCE = 0.02;

interface ColumnItem {
  column: number;
  path: string[];
  word: TotalWord;
  isBold: boolean;
  /** A bit for each measure in which a mark or a word stands for its number. */
  withheld: number;
}

const isChange = ({ path }: ColumnItem): boolean => path.some(namesChange);

function describeSum(items: ColumnItem[], { total, addends, fit, subtracts }: Candidate): Evidence | undefined {
  if (subtracts || addends.length < 2 || fit.matches < 2 * (fit.misses + fit.rates)) return undefined;
  const item = items[total]!;
  const others = addends.map((addend) => items[addend]!);
  const isNamed = item.word >= TotalWord.All && others.some(({ word }) => word < item.word);
  const isBolder = item.isBold && others.every(({ isBold }) => !isBold);
  // Sales are costs plus profit, and a budget is what was spent plus what is left. Neither is a total, and nor
  // is this year, of last year and the change.
  const couldBeMinuend =
    (total < addends[0]! && (addends.length === 2 || others.some(({ word }) => word === TotalWord.Difference))) ||
    (!isChange(item) && others.some(isChange));
  if (couldBeMinuend && !isBolder && !(isNamed && others.at(-1)!.word !== TotalWord.Difference)) return undefined;
  if (fit.bits === 0 && !(item.word === TotalWord.Alone && fit.matches > 1)) return undefined;
  const clues: Clue[] = isBolder ? ['column', 'boldColumn'] : ['column'];
  if (item.word >= TotalWord.All) clues.push(item.word === TotalWord.All ? 'allHeader' : 'totalHeader');
  const bits = Math.max(fit.bits, 1) - (clues.length > 1 ? 0 : Math.log2(items.length));
  return createEvidence(total, 'sum', addends, bits, addClue(clues, 'missedRow', fit.misses + fit.rates));
}

function createJudge(items: ColumnItem[]): Judge {
  const isMarked = new Uint8Array(items.length);
  const startsGroup = new Uint8Array(items.length);
  for (let item = 0; item < items.length; item++) {
    isMarked[item] = Number(items[item]!.word >= TotalWord.All);
    startsGroup[item] = Number(item > 0 && items[item]!.path.at(-2) !== items[item - 1]!.path.at(-2));
  }
  return { isMarked, startsGroup, describe: (candidate) => describeSum(items, candidate) };
}

function readColumns(
  { body }: TableParts,
  numberColumns: number[],
  lines: number[],
  paths: string[][],
): { items: ColumnItem[]; series: Series } {
  const items: ColumnItem[] = [];
  const places = new Int32Array(body.width).fill(-1);
  for (const column of numberColumns) {
    const path = paths[column]!;
    let word: TotalWord = TotalWord.None;
    for (let step = 0; step < path.length; step++) word = Math.max(word, findTotalWord(path[step]!)) as TotalWord;
    const before = items.at(-1)?.path.at(-1) ?? '';
    if (
      LONGER_PERIOD.test(path.at(-1) ?? '') &&
      isPeriodStep(before) &&
      !(LONGER_PERIOD.test(before) && before[0] === path.at(-1)![0])
    )
      word ||= TotalWord.InPhrase;
    places[column] = items.push({ column, path, word, isBold: true, withheld: 0 }) - 1;
  }
  const series = new Series(items.length, lines.length);
  const { columns, kinds, values } = body.grid;
  const numberKind = CellKind.Number;
  for (let measure = 0; measure < lines.length; measure++)
    for (let cell = body.firsts[lines[measure]!]!, end = body.ends[lines[measure]!]!; cell < end; cell++) {
      const index = places[columns[cell]! - body.left]!;
      if (index < 0) continue;
      const amount = kinds[cell] === numberKind ? values[cell]! : readAmount(body, cell);
      const item = items[index]!;
      series.values[index * lines.length + measure] = amount;
      if (Number.isNaN(amount) && WITHHELD.test(body.content(cell))) item.withheld |= 1 << measure;
      item.isBold &&= body.style(cell).bold;
    }
  return { items, series };
}

/** The columns by their last header, and by their first: `Total / Number` adds up `Men / Number` and `Women / Number`. */
function groupByHeader(items: ColumnItem[]): number[][] {
  const groups = new Map<string, number[]>();
  for (let item = 0; item < items.length; item++)
    if (items[item]!.path.length > 1) addTo(groups, items[item]!.path.at(-1)!, item);
  return [...groups.values()].filter((group) => group.length > 2 && group.length < items.length);
}

/** Whether two of the parts, such as a quantity and a price, multiply to a value. */
function isProduct(series: Series, parts: number[], measure: number, value: number): boolean {
  const factors = parts.slice(-MAX_MEASURES).map((part) => series.get(part, measure));
  return factors.some((one, at) =>
    factors.slice(at + 1).some((other) => value !== 0 && Math.abs(one * other - value) < 0.01),
  );
}

/** The columns to one side of an item, as far as one that is named as it is. */
function listSide(items: ColumnItem[], item: number, step: number): number[] {
  const side: number[] = [];
  for (let other = item + step; items[other] && items[other]!.word < items[item]!.word; other += step) side.push(other);
  return step < 0 ? side.reverse() : side;
}

/** Of two columns, one is always the greatest. */
const MIN_SUMMED_UP = 3;

/** A column that is called a mean, an extreme or `Annual`, and in most rows is that of the columns before it, but no copy of one. */
function findStatisticColumns(items: ColumnItem[], series: Series): Evidence[] {
  return listRange(1, items.length - 1).flatMap((item) => {
    const word = findTotalWord(items[item]!.path.at(-1) ?? '');
    if (word < TotalWord.Statistic) return [];
    let first = item;
    while (first > 0 && items[first - 1]!.word >= TotalWord.Statistic) first--;
    const parts = listSide(items, first, -1);
    const isCopyOf = (part: number): boolean =>
      holdsMostly(series, item, [part], (value, { sum }) => isRounded(value, sum));
    if (parts.length < MIN_SUMMED_UP || parts.some(isCopyOf)) return [];
    const holds = holdsMostly(series, item, parts, (value, { sum, count, least, greatest }) => {
      if (least === greatest) return undefined;
      const isExtreme = word === TotalWord.Statistic && (isRounded(value, least) || isRounded(value, greatest));
      return isExtreme || isRounded(value, sum / count);
    });
    return holds ? [createEvidence(item, 'statistic', parts, 0, ['totalHeader'])] : [];
  });
}

/** A column that says "total", and in most rows is near the sum of those beside it, or above it where a part is withheld. */
function findNamedColumns(items: ColumnItem[], series: Series, found: Verdicts): Evidence[] {
  return listRange(0, items.length - 1)
    .filter((item) => items[item]!.word >= TotalWord.All && !found.has(item))
    .flatMap((item) => {
      const { word } = items[item]!;
      const [left, right] = [listSide(items, item, -1), listSide(items, item, 1)];
      const parts = [left, right, left.concat(right)].find((side) => {
        const withheld = side.reduce((bits, part) => bits | items[part]!.withheld, 0);
        if (side.length < 2 || (withheld === 0 && word !== TotalWord.Alone)) return false;
        return holdsMostly(series, item, side, (value, { sum, nonZero }, measure) => {
          if (isProduct(series, side, measure, value)) return false;
          if (withheld & (1 << measure)) return value >= sum;
          if (value === 0 || nonZero < 2) return undefined;
          return word === TotalWord.Alone && Math.abs(value - sum) <= NAMED_TOLERANCE * Math.abs(value);
        });
      });
      return parts ? [createEvidence(item, 'name', parts, 0, ['totalHeader'])] : [];
    });
}

/** The columns in which most numbers are formulas that add up other columns of the table. */
function findFormulaColumns({ cells, body }: TableParts, items: ColumnItem[], { formulas }: SheetHints): Evidence[] {
  const { left, right } = cells.area;
  const counts = new Int32Array(body.width);
  for (const { along, column, spans } of formulas) {
    const addsSeveral = spans.length > 1 || spans[0]!.last > spans[0]!.first;
    if (along === 'row' && addsSeveral && spans[0]!.first >= left && spans.at(-1)!.last <= right)
      counts[column - left]!++;
  }
  return items.flatMap(({ column }, item): Evidence[] =>
    counts[column]! > body.length / 2 ? [createEvidence(item, 'formula', [], 0, ['formula'])] : [],
  );
}

/** A sparse column that has the sum of each group of its left neighbour, beside the group's first or last row. */
function findGroupSumColumns(table: TableParts, items: ColumnItem[], codes: Uint8Array): Evidence[] {
  const { body, profile } = table;
  if (items.length > MAX_MEASURES) return [];
  const lines = listDataLines(table, codes, 0);
  return items.slice(1).flatMap(({ column }, inner) => {
    if (countFilled(profile, column) >= lines.length || namesSide(table.lastHeaders[column]!)) return [];
    const ends = listRange(0, lines.length - 1).filter((at) => body.cellAt(lines[at]!, column) >= 0);
    if (ends.length === 0 || ends.length > (2 * lines.length) / 3) return [];
    const series = new Series(2 * lines.length, 1);
    lines.forEach((line, at) => {
      series.set(at, 0, readAmount(body, body.cellAt(line, items[inner]!.column)));
      series.set(lines.length + at, 0, readAmount(body, body.cellAt(line, column)));
    });
    const above = ends.map((end, at) => listRange((ends[at - 1] ?? -1) + 1, end));
    const below = ends.map((end, at) => listRange(end, (ends[at + 1] ?? lines.length) - 1));
    return [above, below].flatMap((groups): Evidence[] => {
      const fits = groups.map((group, at) => measureFit(series, lines.length + ends[at]!, group));
      if (!fits.every(({ matches }) => matches > 0)) return [];
      const bits = fits.reduce((sum, fit) => sum + fit.bits, 0);
      return [createEvidence(inner + 1, 'sum', [inner], bits, ['outerColumn'])];
    });
  });
}

/** The sampled lines of data with at least so many cells, or with none in the first column. */
function listDataLines({ body }: TableParts, codes: Uint8Array, minCells: number): number[] {
  const { sample, firsts, ends } = body;
  const lines: number[] = [];
  for (let at = 0; at < sample.length; at++) {
    const line = sample[at]!;
    const isFilled = ends[line]! - firsts[line]! >= minCells || body.column(firsts[line]!) > 0;
    if (isFilled && codes[body.row(line)] === RowRoleCode.Data) lines.push(line);
  }
  return lines;
}

/** The evidence for each total column, in the table's columns. */
export function findTotalColumns(table: TableParts, codes: Uint8Array, paths: string[][], hints: SheetHints): Verdicts {
  const { body, profile } = table;
  const columns = listValueColumns(table);
  // In a small table, most figures of a column may be withheld.
  for (let column = table.cells.headerColumns; column < body.width; column++)
    if (profile.figures[column]! > 0 && !holdsNumbers(profile, column) && !columns.includes(column))
      columns.push(column);
  columns.sort(ascending);
  if (columns.length < 2) return new Map();
  const lines = spread(listDataLines(table, codes, table.cells.headerColumns + 2), MAX_MEASURES);
  const { items, series } = readColumns(table, columns, lines, paths);
  const judge = createJudge(items);
  const sums: Evidence[] = [];
  for (const group of [listRange(0, items.length - 1), ...groupByHeader(items)])
    for (const { evidence } of findSums(series, group, judge).values()) sums.push(evidence!);
  // In a run of numbers that count up, most columns are the sum of some others.
  const countsUp =
    new Set(sums.map(({ item }) => item)).size > Math.max(2, items.length / 3) &&
    lines.length < MAX_MEASURES &&
    !sums.some(({ item }) => judge.isMarked[item]);
  const verdicts = decide(countsUp ? [] : sums, new Map());
  const others = findNamedColumns(items, series, verdicts).concat(
    findStatisticColumns(items, series),
    items.length > 2 && hints.formulas.length > 0 ? findFormulaColumns(table, items, hints) : [],
    body.sample.length === body.length ? findGroupSumColumns(table, items, codes) : [],
  );
  return placeVerdicts(decide(others, verdicts), (item) => columns[item]!);
}
