// The rows at the foot or the head of a group that give its mean, its extremes, its spread or its size.
import { TotalWord } from '../../words/totals';
import type { Evidence } from '../evidence';
import { addUp, tolerance } from '../fit';
import { isBolder, listNeighbours } from '../row-items';
import { listRange, type Series } from '../series';
import { type Finder, MAX_POOLED_BITS, type Search } from './finder';

const MAX_STATISTICS = 10;
const MIN_UNNAMED_PARTS = 4;

/** For each statistic of a measure, its value and how many others a row of data might as well have had. */
function listStatistics(series: Series, parts: number[], measure: number): [value: number, choices: number][] {
  const { sum, least, greatest, count, squares } = addUp(series, parts, measure);
  if (count < 2) return [];
  const sorted = Float64Array.from(parts, (part) => series.get(part, measure)).sort();
  const median = (sorted[(count - 1) >> 1]! + sorted[count >> 1]!) / 2;
  const variance = (squares - (sum * sum) / count) / (count - 1);
  const deviations = [variance, (variance * (count - 1)) / count, variance / count].map(Math.sqrt);
  const distinct = new Set(sorted.subarray(0, count)).size;
  // A row of data often repeats a number of its column, and in a regular column it often is the mean too.
  const repeats = distinct === count ? Math.min(count, 8) : 1;
  const range = greatest - least;
  const rounded = (value: number): [number, number] => [value, range / (8 * Math.max(series.step(measure), 1e-3 * Math.abs(value)))];
  return [rounded(sum / count), [least, repeats], [greatest, repeats], [median, repeats], ...deviations.map(rounded), rounded(variance), [range, 1], [count, 1]];
}

/** The bits of the one statistic that most of an item's numbers are, or undefined. */
function matchStatistic(series: Series, item: number, statistics: [number, number][][]): number | undefined {
  const measures = listRange(0, series.measureCount - 1).filter((measure) => !Number.isNaN(series.get(item, measure)) && statistics[measure]!.length > 0);
  let best: number | undefined;
  for (let kind = 0; kind < (statistics[measures[0] ?? 0]?.length ?? 0); kind++) {
    const matching = measures.filter((measure) => {
      const value = series.get(item, measure);
      // A statistic may be rounded further than its column is.
      const ownStep = 10 ** -(String(value).split('.')[1]?.length ?? 0);
      return Math.abs(statistics[measure]![kind]![0] - value) <= Math.max(tolerance(value, 0, series.step(measure)), Math.min(ownStep / 2, 0.05 * Math.abs(value)));
    });
    const bits = matching.reduce((sum, measure) => sum + Math.log2(Math.max(1, statistics[measure]![kind]![1])), 0);
    const isNamedMatch = 2 * matching.length > measures.length;
    if (isNamedMatch) best = Math.max(best ?? 0, matching.length === measures.length ? bits : 0);
  }
  return best;
}

/** `block` runs from the row next to the parts to the edge of the group. */
function describeBlock({ items, series, clues, known }: Search, block: number[], parts: number[]): Evidence[] {
  const isNamed = (item: number): boolean => items[item]!.word === TotalWord.Statistic;
  const hasName = block.some(isNamed);
  if (parts.length < (hasName ? 2 : MIN_UNNAMED_PARTS)) return [];
  const statistics = series.map((measure) => listStatistics(series, parts, measure));
  const matches = block.map((item) => matchStatistic(series, item, statistics));
  // `Average` may be a grade between `Good` and `Poor`, so it must be one by its numbers, or stand out.
  const fits = (item: number, at: number): boolean =>
    matches[at] !== undefined || known.has(item) || (isNamed(item) && (isBolder(items[item]!, items[parts.at(-1)!]!) || matches.some((bits) => bits !== undefined)));
  const fitting = block.filter(fits);
  if (fitting[0] !== block[0] || 2 * fitting.length <= block.length || (!hasName && fitting.length < block.length)) return [];
  const bits = Math.min(MAX_POOLED_BITS, matches.reduce<number>((sum, own) => sum + (own ?? 0), 0));
  return fitting.map((item) => ({
    item,
    relation: 'statistic',
    parts,
    bits,
    clues: isNamed(item) ? ['statisticWord', 'atEdge'] : clues.read(item, parts, hasName && item !== block[0] ? ['statisticWord', 'atEdge'] : hasName ? ['statisticWord'] : []),
  }));
}

export const findStatistics: Finder = (search) => {
  const { items, known } = search;
  const isNamed = (item: number): boolean => items[item]?.word === TotalWord.Statistic;
  const isSummary = (item: number): boolean => known.has(item) || isNamed(item) || items[item]!.word === TotalWord.Alone;
  const evidence: Evidence[] = [];
  for (let last = 1; last < items.length; last++) {
    const next = items[last + 1];
    const endsGroup = !next || next.followsBreak || (isNamed(last) && !isNamed(last + 1) && (isSummary(last + 1) || next.textCount > items[last]!.textCount || search.clues.startsGroup(last + 1)));
    const firsts = endsGroup ? listRange(Math.max(1, last - MAX_STATISTICS + 1), last) : [];
    if (next && items[last]!.label >= 0 && !firsts.some(isNamed)) continue;
    for (const first of firsts) {
      if (isSummary(first - 1) || (items[first]!.isEntry && !isSummary(first))) continue;
      evidence.push(...describeBlock(search, listRange(first, last), listNeighbours(items, first, -1, isSummary)));
    }
  }
  let end = 0;
  while (isNamed(end)) end++;
  return end === 0 ? evidence : [...evidence, ...describeBlock(search, listRange(0, end - 1).reverse(), listNeighbours(items, end - 1, 1, isSummary))];
};
