// Totals that go on from another: a year to date, or a sum that is brought forward from the table above.
import { CellKind, findCell } from '@eparse/workbook';
import { isYear } from '../../../cell-text/cell-type';
import type { Clue } from '../../weights';
import { TotalWord } from '../../words/totals';
import { createEvidence } from '../evidence';
import { addUp, countDigitBits, roundingError } from '../fit';
import type { Series } from '../series';
import { type Finder, MAX_COPY_BITS, type Search } from './finder';

const MIN_RUNNING_STEPS = 2;
const MAX_RUNNING_DISTANCE = 3;
/** The rows of a printed page, with the foot of the one before. */
const MAX_PAGE_ROWS = 80;

/** The bits by which a row grows from each column to the next by the numbers of another, or 0. */
function countRunningBits({ items, series, columns }: Search, item: number, part: number): number {
  const sizes: number[] = [];
  // One column may be the year's total, or start a new year.
  for (let measure = 1, misses = 0; measure < columns.length; measure++) {
    if (columns[measure]! - columns[measure - 1]! > 1) continue;
    const size = series.get(part, measure);
    const error = Math.abs(series.get(item, measure) - series.get(item, measure - 1) - size);
    const isMiss = error > roundingError(size, 1, series.step(measure));
    if (isMiss && ++misses > 1) return 0;
    if (!isMiss && size && series.get(item, measure - 1) && error >= 0 && !sizes.includes(size)) sizes.push(size);
  }
  return sizes.length < MIN_RUNNING_STEPS && items[item]!.word !== TotalWord.Difference
    ? 0
    : sizes.reduce((sum, size) => sum + countDigitBits(size), 0);
}

/** Whether a row just under an item starts with the same number, and goes on with the sum of its first two. */
function isStartRepeated({ values, measureCount }: Series, item: number): boolean {
  const start = item * measureCount;
  const end = Math.min(values.length, start + (MAX_RUNNING_DISTANCE + 1) * measureCount);
  for (let at = start + measureCount; at < end; at += measureCount)
    if (
      values[at] === values[start] &&
      values[start] !== 0 &&
      Math.abs(values[at + 1]! - values[at]! - values[start + 1]!) <= 1
    )
      return true;
  return false;
}

/** A row that adds up a row just above it from left to right, as "Year to date" does. */
export const findRunningSums: Finder = (search) => {
  const { items, series, known, clues, all } = search;
  if (series.measureCount < 2) return [];
  const parts = new Set(known.keys());
  for (let part = 0; part < items.length; part++) if (isStartRepeated(series, part)) parts.add(part);
  return [...parts].flatMap((part) =>
    all.slice(part + 1, part + 1 + MAX_RUNNING_DISTANCE).flatMap((item) => {
      const isTotal = known.has(part);
      const bits = isTotal || series.get(item, 0) === series.get(part, 0) ? countRunningBits(search, item, part) : 0;
      if (bits === 0) return [];
      const own = clues.read(item, [part], isTotal ? ['ofSubtotals'] : []);
      return createEvidence(item, 'running-sum', [part], bits - Math.log2(MAX_RUNNING_DISTANCE * items.length), own);
    }),
  );
};

const isClose = (one: number, other: number): boolean => Math.abs(one - other) < 1e-6;

/** The numbers above the table in one of its columns, the nearest first. */
function readAbove({ table: { body } }: Search, column: number): number[] {
  const numbers: number[] = [];
  for (let row = body.top - 1; row >= Math.max(0, body.top - MAX_PAGE_ROWS); row--) {
    const cell = findCell(body.grid, row, body.left + column);
    if (cell >= 0 && body.grid.kinds[cell] === CellKind.Number) numbers.push(body.grid.values[cell]!);
  }
  return numbers;
}

/** A first row that repeats the last numbers above its table. */
export const findCarriedSum: Finder = (search) => {
  const { series, columns, clues, all } = search;
  let bits = 0;
  const found: Clue[] = [];
  for (let measure = 0; measure < columns.length && all.length > 1; measure++) {
    const value = series.get(0, measure);
    if (!value) continue;
    const [last, ...others] = readAbove(search, columns[measure]!);
    if (last !== value) return [];
    let rest = value;
    const isSum = others.some((other, at) => isClose((rest -= other), 0) && at > 0);
    if (isSum && found.length === 0) found.push('ofSubtotals');
    bits = Math.min(MAX_COPY_BITS, bits + countDigitBits(value));
  }
  return bits > 0 ? [createEvidence(0, 'carried', [], bits, clues.read(0, all.slice(1, 3), found))] : [];
};

/** A last row that adds the rows of this table to those of the tables above it. */
export const findSumOfTables: Finder = (search) => {
  const { series, columns, clues, all, known, items } = search;
  const item = items.length - 1;
  if (item < 1 || known.has(item) || !(known.has(item - 1) || items[item]!.followsBreak)) return [];
  const parts = all.filter((other) => other < item && !known.has(other));
  let bits = 0;
  for (let measure = 0; measure < columns.length; measure++) {
    const value = series.get(item, measure);
    if (!value) continue;
    const rest = value - addUp(series, parts, measure).sum;
    const above = rest > 0 ? readAbove(search, columns[measure]!).filter((number) => !isYear(number)) : [];
    // With their own totals, the tables above hold each amount twice.
    let sum = 0;
    const reach = above.findIndex((number) => isClose((sum += number), rest) || isClose(sum, 2 * rest));
    if (reach < 0) return [];
    bits += countDigitBits(rest) - Math.log2(1 + reach);
  }
  return bits > 0 ? [createEvidence(item, 'sum-of-tables', parts, bits, clues.read(item, parts, ['ofSubtotals']))] : [];
};
