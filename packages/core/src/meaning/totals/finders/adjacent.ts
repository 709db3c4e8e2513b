// Rows that add up, or take from one another, the rows right above or below them.
import type { Clue } from '../../weights';
import { namesSide, TotalWord } from '../../words/totals';
import { listWholeClues, saysTotal } from '../clues';
import { type Evidence, weigh } from '../evidence';
import { countDigitBits, holdsMostly } from '../fit';
import { isBolder } from '../row-items';
import { type Candidate, findSums } from '../search';
import { listRange, Series } from '../series';
import type { Finder, Search } from './finder';

/** Equal rows are common, however many digits they have. */
const MAX_COPY_BITS = 8;
/** Items, their sums, and the sums of those. */
const MAX_FOLDED_COLUMNS = 3;

/** Whether the addends reach to the end of their group, or to another total. */
function fillsGroup({ items, clues }: Search, { total, first, last }: Candidate): boolean {
  if (total > last) return clues.startsGroup(first) || items[first - 1]!.word >= TotalWord.InPhrase;
  return clues.startsGroup(last + 1) || items[last + 1]!.word >= TotalWord.InPhrase;
}

function describeDifference({ items, clues }: Search, candidate: Candidate, found: Clue[]): Evidence | undefined {
  const { total, addends, fit } = candidate;
  const item = items[total]!;
  const minuend = items[addends[0]!]!;
  const isNamed = item.word === TotalWord.Difference || item.word >= TotalWord.InPhrase;
  const standsOut = addends.slice(1).every((addend) => isBolder(item, items[addend]!));
  const areTotals = candidate.subtotals === addends.length;
  // The last part of a whole is also the whole less the other parts.
  const isPart =
    item.depth > minuend.depth || (minuend.word >= TotalWord.All && item.word !== TotalWord.Difference && !standsOut);
  // Movements that have their own signs are added to a balance, never taken from it.
  if (item.isEntry && fit.cancelling > 0) return undefined;
  if (!(isNamed || standsOut || areTotals) || isPart || fit.matches <= fit.misses + fit.rates) return undefined;
  return {
    item: total,
    relation: 'difference',
    parts: addends,
    bits: fit.bits,
    clues: clues.read(total, addends, found),
  };
}

/** One row is the total of another only where the sheet shows it, or where it repeats a total, as on a new page. */
function describeCopy(search: Search, candidate: Candidate, found: Clue[]): Evidence | undefined {
  const { items, series } = search;
  const { total, addends, fit, first, subtotals } = candidate;
  const part = addends[0]!;
  const isGroup = fillsGroup(search, candidate) || candidate.reachesTotal;
  const repeatsTotal = subtotals > 0 && first < part && part < total;
  const clues = search.clues.read(total, addends, isGroup && !repeatsTotal ? [...found, 'wholeGroup'] : found);
  const isMarked =
    saysTotal(clues) ||
    clues.some((clue) => clue === 'bold' || clue === 'sumRule' || clue === 'outerColumn') ||
    (clues.includes('noLabel') && fit.matches > 1);
  const isShown = clues.includes('outlineParent') || (isMarked && (isGroup || subtotals > 0));
  const isOfNamed = addends.length === 1 && part > total && items[part]!.word >= TotalWord.InPhrase;
  const isEqual =
    addends.length > 1 || holdsMostly(series, total, addends, (value, { sum }) => Math.abs(value - sum) < 1e-9);
  if (!isEqual || !(isShown || repeatsTotal) || isOfNamed || fit.misses > 0 || fit.rates >= fit.matches)
    return undefined;
  const bits = Math.min(
    MAX_COPY_BITS,
    Math.max(...series.map((measure) => countDigitBits(series.get(total, measure) || 0))),
  );
  return { item: total, relation: 'copy', parts: addends, bits, clues };
}

function describe(search: Search, candidate: Candidate, own: Clue[]): Evidence | undefined {
  const { items, clues } = search;
  const { total, addends, fit, subtotals } = candidate;
  if (fit.matches === 0) return undefined;
  const found: Clue[] = 2 * subtotals >= addends.length ? [...own, 'ofSubtotals'] : own;
  if (candidate.subtracts) return describeDifference(search, candidate, found);
  if (fit.bits === 0 && addends.length < 3) return describeCopy(search, candidate, found);
  if (candidate.isWhole) return clues.describeSum(total, addends, fit, 0, [...found, ...listWholeClues(addends)]);

  // The fewer places a sum could have stood in, the more it proves.
  const places = Math.log2(items.length);
  const isGroup = fillsGroup(search, candidate);
  const standsApart = clues.isMarked(total) || items[total]!.followsBreak || own.length > 0;
  if ((isGroup && standsApart) || candidate.reachesTotal)
    return clues.describeSum(total, addends, fit, places / 2, [...found, 'wholeGroup']);
  const lengths = Math.log2(addends.length);
  return clues.describeSum(total, addends, fit, places + (isGroup ? 2 - lengths : lengths), found);
}

/** The sums among some of the items, taken as if they lay next to one another. `indentOf` places an item's numbers. */
export function findSumsAmong(
  search: Search,
  among: number[],
  indentOf: (item: number) => number = () => 0,
): Evidence[] {
  const { clues } = search;
  const toEvidence = (sum: Candidate): Evidence | undefined =>
    describe(search, sum, sum.addends.every((addend) => indentOf(addend) < indentOf(sum.total)) ? ['outerColumn'] : []);
  const sums = findSums(search.series, among, {
    isMarked: (item) => clues.isMarked(item) || indentOf(item) > 0,
    startsGroup: (item) => clues.startsGroup(item),
    score(sum) {
      const evidence = toEvidence(sum);
      // A copy is the last resort.
      return evidence ? Math.min(weigh(evidence), evidence.relation === 'copy' ? Number.MIN_VALUE : Infinity) : 0;
    },
  });
  return [...sums.values()].map((sum) => ({ ...toEvidence(sum)!, span: { first: sum.first, last: sum.last } }));
}

export const findAdjacentSums: Finder = (search) => findSumsAmong(search, listRange(0, search.items.length - 1));

/** Accounts list their items in one column and the sums in the next. Columns that no row shares are read as one. */
export const findOuterSums: Finder = (search) => {
  const { items, series, columns, table } = search;
  const has = (item: number, measure: number): boolean => !Number.isNaN(series.get(item, measure));
  const folds: number[][] = [];
  columns.forEach((column, measure) => {
    const fold = folds.at(-1);
    const isFree = fold && items.every((_, item) => !has(item, measure) || !fold.some((other) => has(item, other)));
    if (isFree && !namesSide(table.lastHeaders[column] ?? '')) fold.push(measure);
    else folds.push([measure]);
  });
  if (folds.length === columns.length || folds.some((fold) => fold.length > MAX_FOLDED_COLUMNS)) return [];
  const folded = new Series(items.length, folds.length);
  items.forEach((_, item) =>
    folds.forEach((fold, at) => folded.set(item, at, series.get(item, fold.find((one) => has(item, one)) ?? fold[0]!))),
  );
  const firstMeasure = (item: number): number => columns.findIndex((_, measure) => has(item, measure));
  return findSumsAmong({ ...search, series: folded }, listRange(0, items.length - 1), firstMeasure);
};
