// A row that is set off as a total may add up rows that are not next to it: `=B5+B12`, or the five largest.
import { TotalWord } from '../words/totals';
import { measureFit, roundingError } from './fit';
import { isBolder, type RowItems } from './row-items';
import { listRange } from './series';

/** How far back addends are sought, and for how many rows of a table. */
const MAX_REACH = 40;
const MAX_TRIED_ROWS = 40;
const MAX_COMBINED_SUBTOTALS = 7;
/** In bits: see `Fit.bits`. Some two thousand sums are tried for each row, so a match must be far beyond chance. */
const REQUIRED = { named: 11, bold: 22 };

/** The runs, pairs and choices of subtotals above an item that add up to it in one measure. */
function listAddends({ series }: RowItems, item: number, measure: number, totals: Set<number>): number[][] {
  const total = series.get(item, measure);
  const allowed = roundingError(total, 2, series.step(measure));
  const start = Math.max(0, item - MAX_REACH);
  const values = new Float64Array(item - start);
  for (let other = start; other < item; other++) values[other - start] = series.get(other, measure) || 0;
  const found: number[][] = [];
  for (let first = 0; first < values.length; first++) {
    if (values[first] === 0) continue;
    for (let last = first + 1, sum = values[first]!; last < values.length; last++) {
      if (values[last] === 0) continue;
      sum += values[last]!;
      if (Math.abs(total - sum) <= allowed) found.push(listRange(start + first, start + last));
      else if (Math.abs(total - values[first]! - values[last]!) <= allowed) found.push([start + first, start + last]);
    }
  }
  const subtotals = [...totals].filter((other) => other < item).sort((a, b) => b - a);
  const count = Math.min(subtotals.length, MAX_COMBINED_SUBTOTALS);
  for (let choice = 1; count > 1 && choice < 1 << count; choice++) {
    let sum = 0;
    for (let place = 0; place < count; place++)
      if (choice & (1 << place)) sum += series.get(subtotals[place]!, measure);
    if (Math.abs(total - sum) <= allowed) found.push(subtotals.filter((_, at) => at < count && choice & (1 << at)));
  }
  return found;
}

function findLargestMeasure({ series }: RowItems, item: number): number {
  let largest = -1;
  let size = 0;
  for (let measure = 0; measure < series.measureCount; measure++) {
    const own = Math.abs(series.get(item, measure));
    if (own > size) {
      largest = measure;
      size = own;
    }
  }
  return largest;
}

/** The items outside `totals` that say "total" or are bold, and that are the sum of some rows above them. */
export function findDistantSums(rows: RowItems, totals: Set<number>): number[] {
  const { items, series } = rows;
  const found: number[] = [];
  for (let index = 2, tried = 0; index < items.length && tried < MAX_TRIED_ROWS; index++) {
    const item = items[index]!;
    const isNamed = item.word >= TotalWord.InPhrase;
    if (!(isNamed || isBolder(item, items[index - 2]!)) || totals.has(index)) continue;
    const measure = findLargestMeasure(rows, index);
    if (measure < 0) continue;
    tried++;
    const addsUp = (addends: number[]): boolean => {
      const { bits, matches, misses, rates } = measureFit(series, index, addends);
      return bits >= (isNamed ? REQUIRED.named : REQUIRED.bold) && matches > 2 * misses + rates / 2;
    };
    if (listAddends(rows, index, measure, totals).some(addsUp)) found.push(index);
  }
  return found;
}
