// Rows that stand apart and add up rows that are not all next to them: `=B5+B12`, a subtotal less a discount plus tax,
// or a whole column past other totals.
import { TotalWord } from '../../words/totals';
import { createEvidence, type Evidence, weigh } from '../evidence';
import { countDigitBits, measureFit, roundingError } from '../fit';
import { isBolder } from '../row-items';
import { ascending, listRange, type Series } from '../series';
import type { Finder, Search } from './finder';

/** How far back parts are sought, and for how many rows of a table. */
const MAX_REACH = 40;
const MAX_COLUMN_REACH = 5000;
const MAX_TRIED_ROWS = 40;
const MAX_COMBINED = 7;
const MAX_ADJUSTMENTS = 5;
const MIN_COLUMN_PARTS = 3;
/** Some two thousand choices of rows are tried for each row, and rows near one another are often related. */
const CHOICE_BITS = 16;
const MIN_RUNNING_STEPS = 2;
const MAX_RUNNING_DISTANCE = 3;

/** The rows of data on one side of an item: those of its group, those up to the next total or gap, and all. */
function listColumnParts({ items, known }: Search, item: number, step: 1 | -1): number[][] {
  const choices: number[][] = [];
  const rows: number[] = [];
  for (let other = item + step; other >= 0 && other < items.length && rows.length < MAX_COLUMN_REACH; other += step) {
    const isEnd = other + step < 0 || other + step === items.length;
    if (!known.has(other)) rows.push(other);
    const endsGroup =
      isEnd ||
      (choices.length < 2 &&
        !known.has(other) &&
        (items[Math.max(other, other + step)]!.followsBreak || known.has(other + step)));
    if (endsGroup && rows.length >= MIN_COLUMN_PARTS) choices.push(step > 0 ? rows.slice() : rows.toReversed());
  }
  return choices;
}

function standsApart({ items, known, clues }: Search, item: number): boolean {
  const { label, followsBreak, followsSection, word } = items[item]!;
  const endsGroup = item + 1 === items.length || items[item + 1]!.followsBreak;
  if (item === 0) return !known.has(0) && (clues.isMarked[0]! || endsGroup);
  if ((!endsGroup && label >= 0) || known.has(item)) return false;
  const isUnlabelled = label < 0 && items[item - 1]!.label >= 0;
  return word >= TotalWord.All || (!followsSection && (followsBreak || isUnlabelled || known.has(item - 1)));
}

/** A first or last row may add up only one or two columns, or follow another total that adds up different ones. */
export const findColumnSums: Finder = (search) => {
  const { items, series, clues } = search;
  const found: Evidence[] = [];
  for (let item = items.length - 1, tried = 0; item >= 0 && tried < MAX_TRIED_ROWS; item--) {
    if (!standsApart(search, item)) continue;
    tried++;
    for (const parts of listColumnParts(search, item, item === 0 ? 1 : -1)) {
      const fit = measureFit(series, item, parts);
      // A row with no label may hold other things beside its sums.
      if (items[item]!.label < 0) fit.misses = fit.rates = 0;
      if (fit.bits > 0 && fit.matches >= fit.misses)
        found.push(clues.describeSum(item, parts, fit, Math.log2(items.length), ['atEdge']));
    }
  }
  return found;
};

interface Choice {
  /** Those that are subtracted come last. */
  parts: number[];
  subtracted: number;
  /** The log2 of how many such choices there are. */
  tries: number;
}

/** The choices of rows above an item that give its largest number. */
function listChoices(series: Series, item: number, subtotals: number[]): Choice[] {
  let measure = 0;
  for (let other = 1; other < series.measureCount; other++)
    if (Math.abs(series.get(item, other)) > (Math.abs(series.get(item, measure)) || 0)) measure = other;
  const total = series.get(item, measure);
  const choices: Choice[] = [];
  if (!total) return choices;
  const allowed = roundingError(total, 2, series.step(measure));
  const above = listRange(Math.max(0, item - MAX_REACH), item - 1).filter((other) => series.get(other, measure));
  const values = above.map((other) => series.get(other, measure));
  for (let first = 0; first < above.length; first++)
    for (let last = first + 1, rest = total - values[first]!; last < above.length; last++) {
      const isRun = Math.abs((rest -= values[last]!)) <= allowed;
      if (!isRun && Math.abs(total - values[first]! - values[last]!) > allowed) continue;
      const parts = isRun ? listRange(above[first]!, above[last]!) : [above[first]!, above[last]!];
      choices.push({ parts, subtracted: 0, tries: CHOICE_BITS });
    }
  /** Each of `others` is left out or added to `start`, or with `signs` of 3 subtracted. */
  const combine = (start: number[], others: number[], signs: number, tries: number): void => {
    const rests = [start.reduce((rest, one) => rest - series.get(one, measure), total)];
    for (const other of others) {
      const value = series.get(other, measure) || 0;
      const { length } = rests;
      for (let at = 0; at < length * (signs - 1); at++) rests.push(rests[at % length]! + (at < length ? -value : value));
    }
    for (let choice = 1; choice < rests.length; choice++) {
      if (Math.abs(rests[choice]!) > allowed) continue;
      const pick = (digit: number): number[] => others.filter((_, at) => Math.floor(choice / signs ** at) % signs === digit);
      choices.push({ parts: start.concat(pick(1), pick(2)), subtracted: pick(2).length, tries });
    }
  };
  combine([], subtotals, 2, CHOICE_BITS);
  for (const subtotal of subtotals) {
    const at = above.indexOf(subtotal);
    if (at >= 0 && above.length - at - 1 <= MAX_ADJUSTMENTS)
      combine([subtotal], above.slice(at + 1), 3, Math.log2(3 ** (above.length - at)));
  }
  return choices.slice(0, MAX_REACH);
}

function describeChoice({ items, series, clues }: Search, item: number, choice: Choice): Evidence[] {
  const { parts, subtracted, tries } = choice;
  const fit = measureFit(series, item, parts, subtracted);
  if (fit.bits === 0 || fit.matches <= 2 * fit.misses + fit.rates / 2) return [];
  // What is left of a total is one of its parts, unless it says otherwise.
  const isPlain = items[item]!.word === TotalWord.None && !isBolder(items[item]!, items[item - 1]!);
  if (subtracted > 0 && parts.length === subtracted + 1 && isPlain) return [];
  const evidence = clues.describeSum(item, parts.sort(ascending), fit, tries, tries < CHOICE_BITS ? ['ofSubtotals'] : []);
  if (subtracted > 0) evidence.relation = 'difference';
  return [evidence];
}

/** A row that says "total" or "net", is bold, or ends the table after a subtotal, and that some rows above it give. */
export const findChosenSums: Finder = (search) => {
  const { items, series, known } = search;
  const found: Evidence[] = [];
  const subtotals: number[] = [];
  for (let item = 0, tried = 0; item < items.length && tried < MAX_TRIED_ROWS; item++) {
    const { word } = items[item]!;
    if (known.has(item)) subtotals.push(item);
    if (item < 2 || known.has(item)) continue;
    const isMarked = word >= TotalWord.InPhrase || word === TotalWord.Difference || isBolder(items[item]!, items[item - 2]!);
    if (!isMarked && !(item === items.length - 1 && subtotals.length > 0)) continue;
    tried++;
    const choices = listChoices(series, item, subtotals.slice(-MAX_COMBINED));
    const own = choices.flatMap((choice) => describeChoice(search, item, choice));
    if (own.some((one) => weigh(one) > 0)) subtotals.push(item);
    found.push(...own);
  }
  return found;
};

/** The bits by which a row grows from each column to the next by the numbers of another, or 0. */
function countRunningBits({ series, columns }: Search, item: number, part: number): number {
  const sizes: number[] = [];
  // One column may be the year's total, or start a new year.
  for (let measure = 1, misses = 0; measure < columns.length; measure++) {
    if (columns[measure]! - columns[measure - 1]! > 1) continue;
    const size = series.get(part, measure);
    const error = Math.abs(series.get(item, measure) - series.get(item, measure - 1) - size);
    const isMiss = error > roundingError(size, 1, series.step(measure));
    if (isMiss && ++misses > 1) return 0;
    if (!isMiss && size && error >= 0 && !sizes.includes(size)) sizes.push(size);
  }
  return sizes.length < MIN_RUNNING_STEPS ? 0 : sizes.reduce((sum, size) => sum + countDigitBits(size), 0);
}

/** A row that adds up a row just above it from left to right, as "Year to date" does. */
export const findRunningSums: Finder = (search) => {
  const { items, series, known, clues } = search;
  const { values, measureCount } = series;
  const found: Evidence[] = [];
  for (let part = 0; part < items.length && measureCount > MIN_RUNNING_STEPS; part++) {
    const isTotal = known.has(part);
    for (let item = part + 1; item <= part + MAX_RUNNING_DISTANCE && item < items.length; item++) {
      if (!isTotal && values[item * measureCount] !== values[part * measureCount]) continue;
      const bits = countRunningBits(search, item, part);
      if (bits === 0) continue;
      const own = clues.read(item, [part], isTotal ? ['ofSubtotals'] : []);
      found.push(createEvidence(item, 'running-sum', [part], bits - Math.log2(MAX_RUNNING_DISTANCE * items.length), own));
    }
  }
  return found;
};
