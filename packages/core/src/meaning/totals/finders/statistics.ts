// The rows at the foot or the head of a group that give its mean, its extremes, its spread or its size.
import { most } from '../../../counting';
import { TotalWord } from '../../words/totals';
import { createEvidence, type Evidence } from '../evidence';
import { addUp, countDigitBits } from '../fit';
import { isBolder, listNeighbours } from '../row-items';
import { ascending, listRange, type Series } from '../series';
import { type Finder, MAX_POOLED_BITS, type Search } from './finder';

const MAX_STATISTICS = 10;
/** Only the foot of the whole table reaches further up. */
const MAX_GROUP_SIZE = 500;
const MIN_UNNAMED_PARTS = 4;
/** A statistic may be rounded further than its column is, by up to this share. */
const MAX_ROUNDING_SHARE = 0.05;
const MEAN = 0;
const LEAST = 1;
const GREATEST = 2;
/** The best of each column is the least of one and the greatest of another. So is the worst. */
const MIXED_EXTREMES = 100;

/** The statistics of one measure, the mean first. The median needs a sort, so it is only sought under a name. */
function listStatistics(series: Series, parts: number[], measure: number, withMedian: boolean): number[] {
  const { sum, least, greatest, count, squares } = addUp(series, parts, measure);
  if (count < 2) return [];
  const variance = (squares - (sum * sum) / count) / (count - 1);
  const deviations = [variance, (variance * (count - 1)) / count, variance / count].map(Math.sqrt);
  const statistics = [sum / count, least, greatest, ...deviations, variance, greatest - least, count];
  if (!withMedian) return statistics;
  const sorted = series.pick(parts, measure).sort();
  return [...statistics, (sorted[(count - 1) >> 1]! + sorted[count >> 1]!) / 2];
}

function isRounded(value: number, exact: number): boolean {
  const error = Math.abs(exact - value) - 1e-9;
  return (
    error <= Math.min(0.5, MAX_ROUNDING_SHARE * Math.abs(value)) &&
    error <= 10 ** -(String(value).split('.')[1]?.length ?? 0) / 2
  );
}

/** Which statistic an item is, or -1: in most of its numbers if the block has a name, else in all. */
function matchStatistic(
  series: Series,
  item: number,
  statistics: (measure: number) => number[],
  hasName: boolean,
): number {
  const measures = listRange(0, series.measureCount - 1).filter((measure) => !Number.isNaN(series.get(item, measure)));
  const is = (kind: number, measure: number): boolean =>
    isRounded(series.get(item, measure), statistics(measure)[kind] ?? NaN);
  const kind = statistics(measures[0]!).findIndex((_, one) => {
    const matches = (measure: number): boolean => is(one, measure);
    return hasName ? most(measures, matches) : measures.every(matches);
  });
  if (kind >= 0 || !measures.every((measure) => is(LEAST, measure) || is(GREATEST, measure))) return kind;
  return MIXED_EXTREMES + Number(is(LEAST, measures[0]!));
}

/** How unlikely a row of data is to be the mean so closely. A number near the middle of a narrow column often is. */
function countMeanBits(series: Series, item: number, statistics: (measure: number) => number[]): number {
  let bits = 0;
  for (let measure = 0; measure < series.measureCount; measure++) {
    const value = series.get(item, measure);
    const [, least = 0, greatest = 0] = statistics(measure);
    if (value) bits += Math.max(0, countDigitBits(value) + Math.log2((greatest - least) / Math.abs(8 * value)));
  }
  return bits;
}

/** `block` runs from the row next to the parts to the edge of the group. */
function describeBlock({ items, series, clues, known }: Search, block: number[], parts: number[]): Evidence[] {
  const isNamed = (item: number): boolean => items[item]!.word === TotalWord.Statistic;
  const hasName = block.some(isNamed);
  if (parts.length < (hasName ? 2 : MIN_UNNAMED_PARTS)) return [];
  const lists: number[][] = [];
  const statistics = (measure: number): number[] =>
    (lists[measure] ??= listStatistics(series, parts, measure, hasName));
  // In a column of equal numbers, every record is the mean.
  const ofUnequal = (measure: number): number[] =>
    statistics(measure)[LEAST] === statistics(measure)[GREATEST] ? [] : statistics(measure);
  const match = (item: number): number => matchStatistic(series, item, isNamed(item) ? statistics : ofUnequal, hasName);
  if (!isNamed(block[0]!) && !known.has(block[0]!) && match(block[0]!) < 0) return [];
  const kinds = block.map(match);
  const mean = block[kinds.indexOf(MEAN)];
  // `Average` may be a grade between `Good` and `Poor`, so it must be one by its numbers, or stand out.
  const isShown = (item: number): boolean =>
    isBolder(items[item]!, items[parts.at(-1)!]!) || kinds.some((kind) => kind >= 0);
  const isNew = (at: number): boolean => kinds[at]! >= 0 && kinds.indexOf(kinds[at]!) === at;
  const fitting = block.filter((item, at) => isNew(at) || known.has(item) || (isNamed(item) && isShown(item)));
  const isMostlyFitting = 2 * fitting.length + Number(mean === block[0]) > block.length;
  if (hasName ? !isMostlyFitting : fitting.length < block.length || mean === undefined) return [];
  const otherBits = (fitting.length - 1) * Math.min(series.measureCount + 1, Math.log2(parts.length) + 2);
  const bits = Math.min(
    MAX_POOLED_BITS,
    otherBits + (mean === undefined ? 0 : countMeanBits(series, mean, statistics)),
  );
  if (!hasName && bits < Math.log2(parts.length)) return [];
  const found: Evidence['clues'] = hasName ? ['statisticWord', 'atEdge'] : [];
  // The last record may well be the greatest, like one before it.
  const isRecord = (item: number): boolean =>
    item === block[0] && !isNamed(item) && item !== mean && items[item]!.numberCount < 2;
  return fitting
    .filter((item) => !isRecord(item))
    .map((item) =>
      createEvidence(item, 'statistic', parts, bits, isNamed(item) ? found : clues.read(item, parts, found.slice())),
    );
}

/** Whether a row from `first` to `last` is the mean of the parts, in its first number. Only then is a block with no name tried. */
function hasMean(series: Series, first: number, last: number, parts: number[]): boolean {
  let measure = 0;
  while (Number.isNaN(series.get(first, measure))) measure++;
  const { sum, count } = addUp(series, parts, measure);
  for (let item = first; item <= last; item++) if (isRounded(series.get(item, measure), sum / count)) return true;
  return false;
}

const isSummary = ({ items, known }: Search, item: number): boolean =>
  known.has(item) || items[item]!.word === TotalWord.Statistic || items[item]!.word === TotalWord.Alone;

/** The rows at which a block of statistics may end: the table's last, and the first edge under a name or a missing label. */
function listBlockEnds(search: Search): Set<number> {
  const { items, known, clues } = search;
  const ends = new Set<number>();
  for (const item of clues.marked) {
    const { word, label, textCount } = items[item]!;
    const next = items.at(item + 1);
    const reach = word === TotalWord.Statistic ? MAX_STATISTICS : Number(label < 0);
    const endsNames =
      word === TotalWord.Statistic &&
      next &&
      next.word !== word &&
      (isSummary(search, item + 1) || known.has(item - 1) || next.textCount > textCount || clues.startsGroup[item + 1]);
    if (endsNames) ends.add(item);
    for (let last = item; last < item + reach; last++) if (items.at(last + 1)?.followsBreak) ends.add(last);
  }
  return ends.add(items.length - 1);
}

export const findStatistics: Finder = (search) => {
  const { items, series, known } = search;
  const isNamed = (item: number): boolean => items.at(item)?.word === TotalWord.Statistic;
  let end = 0;
  while (isNamed(end)) end++;
  const under = end > 0 ? listNeighbours(items, end - 1, 1, (item) => isSummary(search, item)) : [];
  const evidence = describeBlock(search, listRange(0, end - 1).reverse(), under);
  for (const last of [...listBlockEnds(search)].sort(ascending)) {
    // A `Max` among the records is a name, so the parts reach up to the last row that has proved to be a summary.
    const top = Math.max(evidence.at(-1)?.item ?? -1, last + 1 < items.length ? last - MAX_GROUP_SIZE : -1);
    const endsParts = (item: number): boolean =>
      item <= top || items[item]!.word === TotalWord.Alone || known.has(item);
    const firsts = listRange(Math.max(1, last - MAX_STATISTICS + 1), last);
    const lastNamed = firsts.findLast(isNamed) ?? -1;
    let parts = listNeighbours(items, firsts[0] ?? 0, -1, endsParts);
    for (const first of firsts) {
      const mayStart = !isSummary(search, first - 1) && (!items[first]!.isEntry || isSummary(search, first));
      if (mayStart && (lastNamed >= first || hasMean(series, first, last, parts)))
        evidence.push(...describeBlock(search, listRange(first, last), parts.slice()));
      if (endsParts(first) || items[first]!.followsSection) parts = [];
      if (!endsParts(first)) parts.push(first);
    }
  }
  return evidence;
};
