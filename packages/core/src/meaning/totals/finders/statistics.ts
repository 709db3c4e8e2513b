// The rows at the foot or the head of a group that give its mean, its extremes, its spread or its size.
import type { Clue } from '../../weights';
import { TotalWord } from '../../words/totals';
import { createEvidence, type Evidence } from '../evidence';
import { addUp, countDigitBits } from '../fit';
import { isBolder, listNeighbours } from '../row-items';
import { ascending, listRange, type Series } from '../series';
import { type Finder, MAX_POOLED_BITS, type Search } from './finder';

const MAX_STATISTICS = 10;
/** Only the foot of the whole table reaches further up. */
const MAX_GROUP_SIZE = 500;
const MIN_UNNAMED_PARTS = 3;
/** A statistic may be rounded further than its column is, by up to this share. */
const MAX_ROUNDING_SHARE = 0.05;

/** Places in the list of statistics. The spreads lie between `GREATEST` and `COUNT`, and the quartiles last. */
const MEAN = 0;
const LEAST = 1;
const GREATEST = 2;
const COUNT = 10;
/** The best of each column is the least of one and the greatest of another. So is the worst. */
const MIXED_EXTREMES = 100;

/** The statistics of one measure. Quartiles need a sort, so they are only sought near a name. */
function listStatistics(series: Series, parts: number[], measure: number, withQuartiles: boolean): number[] {
  const { sum, least, greatest, count, squares } = addUp(series, parts, measure);
  if (count < 2) return [];
  const variance = (squares - (sum * sum) / count) / (count - 1);
  const deviation = Math.sqrt(variance);
  const relative = (deviation * count) / sum;
  const errors = [deviation * Math.sqrt(1 - 1 / count), deviation / Math.sqrt(count), relative, 100 * relative];
  const statistics = [sum / count, least, greatest, deviation, variance, ...errors, greatest - least, count];
  const sorted = withQuartiles ? series.pick(parts, measure).sort() : undefined;
  for (let quarter = 1; sorted && quarter < 4; quarter++) {
    const place = ((count - 1) * quarter) / 4;
    statistics.push(sorted[Math.floor(place)]! * (1 - (place % 1)) + sorted[Math.ceil(place)]! * (place % 1));
  }
  return statistics;
}

export function isRounded(value: number, exact: number): boolean {
  const error = Math.abs(exact - value) - 1e-9;
  return (
    error <= Math.min(0.5, MAX_ROUNDING_SHARE * Math.abs(value)) &&
    error <= 10 ** -(String(value).split('.')[1]?.length ?? 0) / 2
  );
}

/** Which statistic an item is, or -1: in most of its numbers if it has a name, else in all. It is none of those `taken`. */
function matchStatistic(series: Series, item: number, lists: number[][], isNamed: boolean, taken: number[]): number {
  const measures = [...lists.keys()].filter((measure) => !Number.isNaN(series.get(item, measure)));
  // In a column of equal numbers, every record is the mean.
  const is = (kind: number, measure: number): boolean =>
    (isNamed || lists[measure]![LEAST] !== lists[measure]![GREATEST]) &&
    isRounded(series.get(item, measure), lists[measure]![kind] ?? NaN);
  const needed = isNamed ? measures.length / 2 : measures.length - 1;
  const kind = lists[measures[0]!]!.findIndex(
    (_, one) => !taken.includes(one) && measures.filter((measure) => is(one, measure)).length > needed,
  );
  if (kind >= 0 || !measures.every((measure) => is(LEAST, measure) || is(GREATEST, measure))) return kind;
  const mixed = MIXED_EXTREMES + Number(is(LEAST, measures[0]!));
  return taken.includes(mixed) ? -1 : mixed;
}

/** How unlikely a record is to be that statistic. It is often near the middle of a narrow column, or equal to another. */
function countBits(series: Series, item: number, kind: number, lists: number[][], partCount: number): number {
  const bits = lists.reduce((bits, [, least = 0, greatest = 0], measure) => {
    const value = series.get(item, measure);
    const spread = Math.log2((greatest - least) / Math.abs(4 * value));
    return value ? bits + Math.max(0, countDigitBits(value) + Math.min(0, spread)) : bits;
  }, 0);
  const isOneOfFew = kind === LEAST || kind === GREATEST || kind >= COUNT;
  return isOneOfFew ? Math.min(bits, series.measureCount + 1, Math.log2(partCount) + 2) : bits;
}

const isNamed = ({ items }: Search, item: number): boolean => items[item]?.word === TotalWord.Statistic;
const isTotal = ({ items, known }: Search, item: number): boolean =>
  known.has(item) || items[item]?.word === TotalWord.Alone;
const isSummary = (search: Search, item: number): boolean => isTotal(search, item) || isNamed(search, item);

/** The summaries of `parts` among `rows`, which lead away from them. They end at the first row that is something else. */
function describeBlock(search: Search, rows: number[], parts: number[]): Evidence[] {
  const { items, series, clues } = search;
  const isNearName = rows.some((item) => isNamed(search, item));
  const lists = listRange(0, series.measureCount - 1).map((at) => listStatistics(series, parts, at, isNearName));
  const kinds: number[] = [];
  const block: number[] = [];
  let bits = 0;
  for (const [at, item] of rows.entries()) {
    const kind = isTotal(search, item) ? -1 : matchStatistic(series, item, lists, isNamed(search, item), kinds);
    // The last record may well be the greatest, or lie at a quartile.
    const isQuartile = kind > COUNT && kind < MIXED_EXTREMES;
    const mayBeRecord = at === 0 && kind !== MEAN && (items[item]!.numberCount < 2 || isQuartile);
    if (isSummary(search, item) || (kind >= 0 && !mayBeRecord)) block.push(item);
    // One statistic that we do not know may follow a name.
    else if (kind < 0 && (at > block.length || !block.some((other) => isNamed(search, other)))) break;
    if (kind < 0 && isNamed(search, item) && !isSummary(search, rows[0]!)) return [];
    if (kind < 0) continue;
    kinds.push(kind);
    bits = Math.min(MAX_POOLED_BITS, bits + countBits(series, item, kind, lists, parts.length));
  }
  const hasName = block.some((item) => isNamed(search, item));
  // `Average` may be a grade between `Good` and `Poor`, so it must be one by its numbers, or stand out.
  const isProven = kinds.length > 1 || kinds[0]! <= GREATEST;
  const isWhole = block.length === rows.length || (isTotal(search, rows[0]!) && bits === MAX_POOLED_BITS);
  const isMeanShown = parts.length >= MIN_UNNAMED_PARTS && isWhole && kinds.includes(MEAN);
  if (!(hasName ? isProven || isBolder(items[block[0]!]!, items[parts.at(-1)!]!) : isMeanShown)) return [];
  // Records that go on under a lone match, with nothing to part them from it, show it to be one of them.
  const next = block[0]! + 1;
  const goesOn = block.length === 1 && rows.length > 2 && !clues.startsGroup[next] && !isTotal(search, next - 2);
  if (goesOn && next > parts[0]! && items[next]!.textCount <= items[next - 1]!.textCount) return [];
  const found: Clue[] = hasName ? ['statisticWord', 'atEdge'] : isTotal(search, rows[0]!) ? ['atEdge'] : [];
  const read = (item: number): Clue[] => (isNamed(search, item) ? found : clues.read(item, parts, found.slice()));
  return block.map((item) => createEvidence(item, 'statistic', parts, bits, read(item)));
}

/** Whether one of `rows` is the mean of the parts, in its first number. Only then is a block with no name tried. */
function hasMean(series: Series, rows: number[], parts: number[]): boolean {
  let measure = 0;
  while (Number.isNaN(series.get(rows[0]!, measure))) measure++;
  const { sum, count } = addUp(series, parts, measure);
  return rows.some((item) => isRounded(series.get(item, measure), sum / count));
}

/** The rows at which a block may start: those near a name, at the table's end, or with no label at the end of a group. */
function listStarts(search: Search): number[] {
  const { items, clues } = search;
  const starts = new Set(listRange(Math.max(1, items.length - MAX_STATISTICS), items.length - 1));
  for (const item of clues.marked)
    if (isNamed(search, item)) for (const start of listRange(Math.max(1, item - 2), item)) starts.add(start);
    else if (item > 0 && items[item]!.label < 0 && items[item + 1]?.followsBreak) starts.add(item);
  return [...starts].sort(ascending);
}

export const findStatistics: Finder = (search) => {
  const { items, series } = search;
  let head = 0;
  while (isNamed(search, head)) head++;
  const under = head > 0 ? listNeighbours(items, head - 1, 1, (item) => isSummary(search, item)) : [];
  const evidence = under.length > 1 ? describeBlock(search, listRange(0, head - 1).reverse(), under) : [];
  let parts: number[] = [];
  let last = -1;
  for (const first of listStarts(search)) {
    // A `Max` among the records is a name, so the parts reach up to the last row that has proved to be a summary.
    const reach = items.length - first > MAX_STATISTICS ? MAX_GROUP_SIZE : Infinity;
    const top = Math.max(evidence.at(-1)?.item ?? -1, first - reach);
    if (first <= top) continue;
    const endsParts = (item: number): boolean => item <= top || isTotal(search, item);
    if (first === last + 1 && !endsParts(last) && !items[last]!.followsSection) parts.push(last);
    else parts = listNeighbours(items, first, -1, endsParts);
    last = first;
    if (parts.length < 2 || (items[first]!.isEntry && !isSummary(search, first))) continue;
    const rows = [first];
    for (let item = first + 1; item < items.length && rows.length < MAX_STATISTICS; item++) {
      if (items[item]!.followsBreak && !isSummary(search, item) && !isSummary(search, item + 1)) break;
      rows.push(item);
    }
    if (rows.some((item) => isNamed(search, item)) || hasMean(series, rows, parts))
      evidence.push(...describeBlock(search, rows, parts.slice()));
  }
  return evidence;
};
