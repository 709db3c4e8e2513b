// Totals that the arithmetic did not find, but that say what they are: those of rates, and those that are wrong.
import type { Body } from '../body';
import { TotalWord } from '../words/totals';
import { addUp, tolerance } from './fit';
import { isBolder, isRuledOff, type RowItem, type RowItems } from './row-items';
import type { Sum } from './search';
import type { Series } from './series';

const MIN_LABELLED_ROWS = 4;
/** A last row may also add up rows from earlier pages. A number still larger is something else. */
const MAX_SUM_FACTOR = 30;

/** The rows next to an item, above it (-1) or below it (1), as far as the next total or section. In the sheet's order. */
export function listNeighbours(
  items: RowItem[],
  index: number,
  step: 1 | -1,
  isTotal: (index: number) => boolean,
): number[] {
  const run: number[] = [];
  for (let next = index + step; next >= 0 && next < items.length && !isTotal(next); next += step) {
    if (step === 1 && run.length > 0 && items[next]!.followsSection) break;
    run.push(next);
    if (step === -1 && items[next]!.followsSection) break;
  }
  return step === 1 ? run : run.reverse();
}

function findMedian(series: Series, rows: number[], measure: number): number {
  const values = Float64Array.from(rows, (row) => series.get(row, measure))
    .filter((value) => !Number.isNaN(value))
    .sort();
  return (values[(values.length - 1) >> 1]! + values[values.length >> 1]!) / 2;
}

/** Whether most of an item's numbers are the mean, median, least, greatest, count or deviation of some rows. */
function isStatistic(series: Series, index: number, rows: number[]): boolean {
  let balance = 0;
  for (let measure = 0; measure < series.measureCount; measure++) {
    const value = series.get(index, measure);
    const { sum, least, greatest, count, squares } = addUp(series, rows, measure);
    if (Number.isNaN(value) || count < 2) continue;
    const variance = squares - (sum * sum) / count;
    const deviations = [count, count - 1].map((divisor) => Math.sqrt(variance / divisor));
    const statistics = [sum / count, least, greatest, count, ...deviations, findMedian(series, rows, measure)];
    const allowed = Math.max(tolerance(value, 0, series.step(measure)), 1e-9);
    balance += statistics.some((statistic) => Math.abs(statistic - value) <= allowed) ? 1 : -1;
  }
  return balance > 0;
}

/** Whether most of an item's numbers could sum up some rows: no smaller than all of them, and not far above their sum. */
function couldSumUp(series: Series, index: number, rows: number[]): boolean {
  let balance = 0;
  for (let measure = 0; measure < series.measureCount; measure++) {
    const value = series.get(index, measure);
    const { sum, least, greatest, count } = addUp(series, rows, measure);
    if (Number.isNaN(value) || count === 0) continue;
    balance += value >= Math.min(least, sum) && value <= Math.max(greatest, 2 * sum) ? 1 : -1;
  }
  return balance >= 0;
}

/** Whether most of an item's numbers are above those of all of some rows. */
function exceedsAll(series: Series, index: number, rows: number[]): boolean {
  let balance = 0;
  for (let measure = 0; measure < series.measureCount; measure++) {
    const value = series.get(index, measure);
    if (value) balance += value > addUp(series, rows, measure).greatest ? 1 : -1;
  }
  return balance >= 0;
}

/** Whether each of an item's numbers is near the sum of some rows or above it, and far above each of them. */
function reachesSum(series: Series, index: number, rows: number[]): boolean {
  let reached = 0;
  for (let measure = 0; measure < series.measureCount; measure++) {
    const value = series.get(index, measure);
    const { sum, greatest, count } = addUp(series, rows, measure);
    if (!value || count < MIN_LABELLED_ROWS) continue;
    if (value < 0.9 * sum || value > MAX_SUM_FACTOR * sum || value < 2 * greatest) return false;
    reached++;
  }
  return reached > 0;
}

/** Whether one of an item's numbers is the mean of some rows, to more digits than a row of data would be by chance. */
function isMean(series: Series, index: number, rows: number[]): boolean {
  for (let measure = 0; measure < series.measureCount; measure++) {
    const { sum, least, greatest, count } = addUp(series, rows, measure);
    const value = series.get(index, measure);
    if (greatest > least && !Number.isInteger(value) && Math.abs(value - sum / count) < 1e-6 * (greatest - least))
      return true;
  }
  return false;
}

class NamedTotals {
  private readonly items: RowItem[];
  private readonly series: Series;
  /** How many rows have each label that says no more than "total". */
  private readonly aloneCounts = new Map<string, number>();

  constructor(
    rows: RowItems,
    private readonly body: Body,
    private readonly sums: Map<number, Sum>,
  ) {
    this.items = rows.items;
    this.series = rows.series;
    for (const { word, label } of rows.items) {
      if (word !== TotalWord.Alone) continue;
      const text = body.content(label);
      this.aloneCounts.set(text, (this.aloneCounts.get(text) ?? 0) + 1);
    }
  }

  private readonly isTotal = (index: number): boolean =>
    this.sums.has(index) || this.items[index]!.word === TotalWord.Alone;

  /** The rows that a named item would sum up, or undefined where it is a row of data with such a name. */
  findRows(index: number): number[] | undefined {
    const { items, series } = this;
    const item = items[index]!;
    if (item.word === TotalWord.Statistic) return this.findStatisticRows(index);
    if (item.word < TotalWord.Statistic) return this.findUnlabelledRows(index);
    const isNamedAlike = (other: number): boolean =>
      this.isTotal(other) || items[other]!.word >= Math.min(item.word, TotalWord.InPhrase);
    const above = item.followsSection ? [] : listNeighbours(items, index, -1, isNamedAlike);
    const below = listNeighbours(items, index, 1, isNamedAlike);
    const next = items[index + 1];
    const endsGroup = !next || next.followsBreak || this.isTotal(index + 1);
    const leads =
      above.length === 0 ||
      (below.length > 0 && (item.followsBreak ? !endsGroup : next!.depth > item.depth && !endsGroup));
    const rows = leads ? below : above;
    const neighbour = items[(leads ? rows[0] : rows.at(-1)) ?? -1];
    const standsOut =
      neighbour !== undefined &&
      (isBolder(item, neighbour) ||
        isRuledOff(item, neighbour) ||
        item.depth !== neighbour.depth ||
        item.textCount < neighbour.textCount);
    const isAtEdge = leads ? item.followsBreak : endsGroup;

    if (item.word === TotalWord.Alone) {
      // `Total` is also the name of a company: once, among its like, and with a number like theirs.
      const isAmongItsLike =
        neighbour !== undefined &&
        (isAtEdge ? !standsOut && item.textCount > 1 : !isBolder(item, neighbour) && item.depth === neighbour.depth);
      const isOnce = item.couldBeName && this.aloneCounts.get(this.body.content(item.label)) === 1;
      return isOnce && isAmongItsLike && !exceedsAll(series, index, [...above, ...below]) ? undefined : rows;
    }
    if (rows.length === 0) return !next && isTotalOfTotals(this.sums, index) ? rows : undefined;
    if (rows.length < 2 || !couldSumUp(series, index, rows)) return undefined;
    if (standsOut && (isBolder(item, neighbour) || (isAtEdge && item.word === TotalWord.InPhrase))) return rows;
    if (leads || !isAtEdge || item.word !== TotalWord.InPhrase) return undefined;
    // With nothing but its words to show, it has to close its group, and be of the size of a total.
    const isLarge = (item.textCount === 1 || item.followsBreak) && rows.length > 2 && exceedsAll(series, index, rows);
    return isLarge || isNearSum(series, index, rows) ? rows : undefined;
  }

  /** A row with no label that closes a group of labelled ones sums them up, if it is their mean or as large as their sum. */
  private findUnlabelledRows(index: number): number[] | undefined {
    const { items, series } = this;
    const rows = listNeighbours(items, index, -1, (other) => this.isTotal(other) || items[other]!.label < 0);
    const before = (rows[0] ?? index) - 1;
    const isWholeGroup = before < 0 || items[before + 1]!.followsBreak || this.isTotal(before);
    if (rows.length < MIN_LABELLED_ROWS || !isWholeGroup || items[index]!.followsSection) return undefined;
    return isMean(series, index, rows) || reachesSum(series, index, rows) ? rows : undefined;
  }

  /** `Average` may be a grade between `Good` and `Poor`, so it must be one by its numbers, or stand out at the end. */
  private findStatisticRows(index: number): number[] | undefined {
    const { items } = this;
    const isSummary = (other: number): boolean => this.isTotal(other) || items[other]!.word === TotalWord.Statistic;
    let first = index;
    while (first > 0 && index - first < 8 && isSummary(first - 1)) first--;
    const rows = listNeighbours(items, first, -1, isSummary);
    const endsGroup = index === items.length - 1 || items[index + 1]!.followsBreak || isSummary(index + 1);
    if (rows.length < 2 || !endsGroup) return undefined;
    return isStatistic(this.series, index, rows) || isBolder(items[index]!, items[rows.at(-1)!]!) ? rows : undefined;
  }
}

const isTotalOfTotals = (sums: Map<number, Sum>, index: number): boolean => sums.has(index - 1) && sums.size > 1;

function isNearSum(series: Series, index: number, rows: number[]): boolean {
  for (let measure = 0; measure < series.measureCount; measure++) {
    const value = series.get(index, measure);
    const { sum, greatest } = addUp(series, rows, measure);
    if (value > greatest && Math.abs(value - sum) <= 0.25 * sum) return true;
  }
  return false;
}

/** The rows that are totals by their names and are not in `sums`, each with the rows beside it that it seems to sum up. */
export function findNamedTotals(rows: RowItems, body: Body, sums: Map<number, Sum>): Map<number, number[]> {
  const finder = new NamedTotals(rows, body, sums);
  const named = new Map<number, number[]>();
  rows.items.forEach(({ word, label }, index, items) => {
    const closesUnlabelled = label < 0 && (items[index + 1]?.followsBreak ?? true);
    const summed =
      (word >= TotalWord.Statistic || closesUnlabelled) && !sums.has(index) ? finder.findRows(index) : undefined;
    if (summed) named.set(index, summed);
  });
  return named;
}
