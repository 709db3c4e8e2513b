// Sums that are each too small or too plain to prove anything, but that together account for the whole table.
import { count } from '../../../counting';
import { REQUIRED_BITS } from '../../weights';
import { TotalWord } from '../../words/totals';
import { addWholeClues } from '../clues';
import { createEvidence, type Evidence } from '../evidence';
import { addsUp, addUp, type Fit, measureFit, roundingError } from '../fit';
import { type Candidate, findSums } from '../search';
import { ascending, listRange, type Series } from '../series';
import { type Finder, MAX_POOLED_BITS, type Search } from './finder';

const MAX_LEVELS = 4;
const MIN_OTHERS = 3;
const MIN_GROUPED_ROWS = 4;
/** A longer table is a list, or has marked its totals. */
const MAX_EXACT_ROWS = 100;
const MAX_SHARE_ROUNDING = 0.01;
/** With its grand total, a column adds up to a multiple of that, but for this share. */
const MAX_GRAND_ERROR = 0.02;

interface Family {
  item: number;
  parts: number[];
  fit: Fit;
  span: Evidence['span'];
}

/** Gives each family the bits of them all, less a bit each for where it ends. */
export function poolFamilies(search: Search, families: Family[], found: Evidence['clues']): Evidence[] {
  const pooled = families.reduce((sum, { fit }) => sum + Math.max(0, fit.bits - 1), 0);
  return families.map(({ item, parts, span }) => {
    const clues = search.clues.read(item, parts, found.slice());
    return createEvidence(
      item,
      parts.length > 1 ? 'sum' : 'copy',
      parts,
      Math.min(MAX_POOLED_BITS, pooled),
      clues,
      span,
    );
  });
}

/**
 * Cuts `order` into groups that each start with their total, `levels` deep. The rows of such a group add up to `levels`
 * times its total. Adds the groups to `families` and returns their totals, or undefined if some row is left over.
 */
function cutIntoGroups(series: Series, order: number[], levels: number, families: Family[]): number[] | undefined {
  if (levels === 0) return order;
  const { values, measureCount, probes } = series;
  const { measure, isSigned } = probes[0]!;
  const value = (at: number): number => values[order[at]! * measureCount + measure]! || 0;
  const totals: number[] = [];
  for (let start = 0, end = 1; start < order.length; start = end++) {
    let rest = levels * value(start);
    const allowed = roundingError(rest, 0, series.step(measure));
    const takesZeros = rest !== 0;
    if (end === order.length) return undefined;
    do rest -= value(end++);
    while (end < order.length && (rest > allowed || (rest < -allowed ? isSigned : takesZeros && value(end) === 0)));
    if (Math.abs(rest) > allowed) return undefined;
    const parts = cutIntoGroups(series, order.slice(start + 1, end), levels - 1, families)?.sort(ascending);
    if (!parts) return undefined;
    const item = order[start]!;
    const span = {
      first: Math.min(order[start + 1]!, order[end - 1]!),
      last: Math.max(order[start + 1]!, order[end - 1]!),
    };
    families.push({ item, parts, fit: measureFit(series, item, parts), span });
    totals.push(item);
  }
  return totals;
}

/** The evidence that `order` is regular groups, which `grand` adds up if it is given. */
function describeGroups(search: Search, order: number[], levels: number, grand: number | undefined): Evidence[] {
  const { series, items } = search;
  const families: Family[] = [];
  const totals = cutIntoGroups(series, order, levels, families);
  if (!totals || families.length < 2 || 3 * count(families, ({ fit }) => fit.bits > 0) < families.length) return [];
  if (grand !== undefined)
    families.push({
      item: grand,
      parts: totals.sort(ascending),
      fit: measureFit(series, grand, totals),
      span: undefined,
    });
  if (!families.every(({ fit }) => addsUp(fit) || fit.matches + fit.misses + fit.rates === 0)) return [];
  // A row that says "total" is not one of the plain rows.
  const found = new Set(families.map(({ item }) => item));
  if (items.some(({ word }, item) => word === TotalWord.Alone && !found.has(item))) return [];
  // Nor is a difference a part of the row that it was taken from.
  if (families.some(({ item, parts }) => item < parts[0]! && items[parts.at(-1)!]!.word === TotalWord.Difference))
    return [];
  const hasGrandTotal = grand !== undefined || totals.length === 1;
  return poolFamilies(search, families, hasGrandTotal ? ['wholeGroup', 'ofSubtotals'] : ['wholeGroup']);
}

/** A pivot table or a report that has lost its formatting: every row is in a group, and every group has its total. */
export const findRegularGroups: Finder = (search) => {
  const { series, all } = search;
  if (series.probes.length === 0 || all.length < MIN_GROUPED_ROWS) return [];
  const { measure, sum } = series.probes[0]!;
  for (const order of [all, all.slice().reverse()])
    // The grand total may stand at the other end than the subtotals do.
    for (const grand of [undefined, order.at(-1)!])
      for (let levels = MAX_LEVELS; levels > 0; levels--) {
        const error = grand === undefined ? 0 : Math.abs(sum - (levels + 2) * (series.get(grand, measure) || 0));
        if (error > MAX_GRAND_ERROR * Math.abs(sum)) continue;
        const found = describeGroups(search, grand === undefined ? order : order.slice(0, -1), levels, grand);
        if (found.length > 0) return found;
      }
  return [];
};

/** Takes any sum that fits at all. */
const describeLoosely = ({ total, addends, fit, subtracts }: Candidate, minParts: number): Evidence | undefined =>
  !subtracts && addends.length >= minParts && fit.misses + fit.rates < fit.matches
    ? createEvidence(total, 'sum', addends, REQUIRED_BITS + 1 + fit.bits, [])
    : undefined;

/** A row that says "total" may add up only if some plain rows are taken for subtotals. That confirms them. */
export const findConfirmedGroups: Finder = (search) => {
  const { series, items, known, all } = search;
  const isAtEdge = (item: number): boolean => items[item]!.followsBreak || (items[item + 1]?.followsBreak ?? true);
  const open = search.clues.marked.filter(
    (item) => items[item]!.word >= TotalWord.InPhrase && !known.has(item) && isAtEdge(item),
  );
  return (open.length > 0 ? [2, 1] : []).flatMap((minParts) => {
    const sums = findSums(series, all, {
      isMarked: new Uint8Array(all.length).fill(Number(minParts === 1)),
      startsGroup: new Uint8Array(all.length),
      describe: (sum) => describeLoosely(sum, minParts),
    });
    return open.flatMap((total) => {
      const families: Family[] = [];
      for (const waiting = [total]; waiting.length > 0;) {
        const sum = sums.get(waiting.pop()!);
        if (!sum) continue;
        sums.delete(sum.total);
        families.push({ item: sum.total, parts: sum.addends, fit: sum.fit, span: sum });
        for (const addend of sum.addends) waiting.push(addend);
      }
      return families.length > 1 && families[0]!.fit.bits > 0 ? poolFamilies(search, families, ['wholeGroup']) : [];
    });
  });
};

/** Whether a sum holds in all of several columns, which are more than an amount and its rounded share. */
function isExact(series: Series, { total, addends, fit }: Candidate): boolean {
  if (fit.misses + fit.rates > 0 || fit.bits === 0) return false;
  const shares = listRange(0, series.measureCount - 1)
    .map((measure) => (series.get(addends[0]!, measure) || 0) / series.get(total, measure))
    .filter(Number.isFinite);
  return Math.max(...shares) - Math.min(...shares) > MAX_SHARE_ROUNDING;
}

/** Plain rows that add up exactly, in each of several columns. Where a table has some such, each needs less proof. */
export const findExactGroups: Finder = (search) => {
  const { series, items, known, all, clues } = search;
  if (series.measureCount < 2 || all.length > MAX_EXACT_ROWS || all.length < MIN_GROUPED_ROWS) return [];
  const sums = findSums(series, all, {
    isMarked: new Uint8Array(all.length),
    startsGroup: clues.startsGroup,
    describe: (sum) => (isExact(series, sum) ? describeLoosely(sum, 2) : undefined),
  });
  const families = [...sums.values()].map((sum) => ({ item: sum.total, parts: sum.addends, fit: sum.fit, span: sum }));
  const tries = Math.log2(items.length);
  const proven = families.filter(({ fit }) => fit.bits > tries);
  const isNamed = ({ item }: Family): boolean => items[item]!.word >= TotalWord.All;
  if (families.length < 2 || families.every(({ item }) => known.has(item)) || proven.every(isNamed)) return [];
  const pooled = proven.reduce((sum, { fit }) => sum + fit.bits - tries, 0);
  const isWhole = families.some(({ span }) => span.last - span.first + 2 === all.length);
  const found: Evidence['clues'] = isWhole ? ['wholeGroup', 'ofSubtotals'] : [];
  const isHeld = ({ item }: Family): boolean => families.some(({ parts }) => parts.includes(item));
  return families
    .filter((family) => proven.includes(family) || isHeld(family))
    .map(({ item, parts, span }) =>
      createEvidence(item, 'sum', parts, Math.min(MAX_POOLED_BITS, pooled), clues.read(item, parts, [...found]), span),
    );
};

/** In a sorted list, the total of all other rows may stand anywhere. It is half the sum of its column. */
export const findSumOfOthers: Finder = ({ series, items, all, clues }) => {
  for (const { measure, sum, largest: item } of items.length > MIN_OTHERS ? series.probes : []) {
    const error = Math.abs(2 * series.get(item, measure) - sum);
    if (item === 0 || item === items.length - 1 || error > roundingError(sum / 2, items.length, series.step(measure)))
      continue;
    const parts = all.slice(0, item).concat(all.slice(item + 1));
    const fit = measureFit(series, item, parts);
    if (
      addsUp(fit) &&
      2 * addUp(series, parts, measure).count > parts.length &&
      !parts.some((part) => items[part]!.word >= TotalWord.InPhrase)
    )
      return [clues.describeSum(item, parts, fit, Math.log2(items.length), addWholeClues([], parts))];
  }
  return [];
};
