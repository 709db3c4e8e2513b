// Sums that are each too small or too plain to prove anything, but that together account for the whole table.
import { count } from '../../../counting';
import { TotalWord } from '../../words/totals';
import { listWholeClues } from '../clues';
import type { Evidence } from '../evidence';
import { addUp, type Fit, measureFit, roundingError } from '../fit';
import { findSums } from '../search';
import { listRange, type Series } from '../series';
import { type Finder, MAX_POOLED_BITS, type Search } from './finder';

const MAX_LEVELS = 4;
const MIN_OTHERS = 3;

interface Family {
  item: number;
  parts: number[];
  fit: Fit;
  span?: Evidence['span'];
}

export const addsUp = ({ matches, misses, rates }: Fit): boolean => matches > misses && matches >= rates;

/** Gives each family the bits of them all, less a bit each for where it ends. */
export function poolFamilies(search: Search, families: Family[], found: Evidence['clues']): Evidence[] {
  const bits = Math.min(
    MAX_POOLED_BITS,
    families.reduce((sum, { fit }) => sum + Math.max(0, fit.bits - 1), 0),
  );
  return families.map(({ item, parts, span }) => ({
    item,
    relation: parts.length > 1 ? 'sum' : 'copy',
    parts,
    span,
    bits,
    clues: search.clues.read(item, parts, found),
  }));
}

/**
 * Cuts `order` into groups that each start with their total, `levels` deep. The rows of such a group add up to `levels`
 * times its total. Adds the groups to `families` and returns their totals, or undefined if some row is left over.
 */
function cutIntoGroups(
  series: Series,
  measure: number,
  order: number[],
  levels: number,
  families: Family[],
): number[] | undefined {
  if (levels === 0) return order;
  const value = (at: number): number => series.get(order[at]!, measure) || 0;
  const totals: number[] = [];
  for (let start = 0, end = 1; start < order.length; start = end++) {
    const wanted = levels * value(start);
    const allowed = roundingError(wanted, 0, series.step(measure));
    const isReached = (sum: number): boolean => Math.abs(wanted - sum) <= allowed;
    let sum = 0;
    do sum += value(end++);
    while (end < order.length && (!isReached(sum) || (value(end) === 0 && wanted !== 0)));
    if (end > order.length || !isReached(sum)) return undefined;
    const parts = cutIntoGroups(series, measure, order.slice(start + 1, end), levels - 1, families)?.sort(
      (a, b) => a - b,
    );
    if (!parts) return undefined;
    const item = order[start]!;
    const ends = [order[start + 1]!, order[end - 1]!];
    families.push({
      item,
      parts,
      fit: measureFit(series, item, parts),
      span: { first: Math.min(...ends), last: Math.max(...ends) },
    });
    totals.push(item);
  }
  return totals;
}

/** A pivot table or a report that has lost its formatting: every row is in a group, and every group has its total. */
export const findRegularGroups: Finder = (search) => {
  const { series, items } = search;
  const all = listRange(0, items.length - 1);
  const sizes = series.map((measure) => (series.exempt.has(measure) ? 0 : addUp(series, all, measure).squares));
  const measure = sizes.indexOf(Math.max(...sizes));
  for (const order of [all, all.toReversed()])
    // The grand total may stand at the other end than the subtotals do.
    for (const grand of [undefined, order.at(-1)!])
      for (let levels = MAX_LEVELS; levels > 0; levels--) {
        const families: Family[] = [];
        const totals = cutIntoGroups(
          series,
          measure,
          grand === undefined ? order : order.slice(0, -1),
          levels,
          families,
        );
        if (!totals || 3 * count(families, ({ fit }) => fit.bits > 0) < families.length || families.length < 2)
          continue;
        if (grand !== undefined)
          families.push({ item: grand, parts: totals.sort((a, b) => a - b), fit: measureFit(series, grand, totals) });
        if (!families.every(({ fit }) => addsUp(fit) || fit.matches + fit.misses + fit.rates === 0)) continue;
        // A row that says "total" is not one of the plain rows.
        const found = new Set(families.map(({ item }) => item));
        if (items.some(({ word }, item) => word === TotalWord.Alone && !found.has(item))) continue;
        const hasGrandTotal = grand !== undefined || totals.length === 1;
        return poolFamilies(search, families, hasGrandTotal ? ['wholeGroup', 'ofSubtotals'] : ['wholeGroup']);
      }
  return [];
};

/** A row that says "total" may add up only if some plain rows are taken for subtotals. That confirms them. */
export const findConfirmedGroups: Finder = (search) => {
  const { series, items, known } = search;
  const all = listRange(0, items.length - 1);
  const isAtEdge = (item: number): boolean => items[item]!.followsBreak || (items[item + 1]?.followsBreak ?? true);
  const open = all.filter((item) => items[item]!.word >= TotalWord.InPhrase && !known.has(item) && isAtEdge(item));
  if (open.length === 0) return [];
  return [2, 1].flatMap((minParts) => {
    const sums = findSums(series, all, {
      isMarked: () => minParts === 1,
      startsGroup: () => false,
      score: ({ fit, subtracts, addends }) =>
        !subtracts && addends.length >= minParts && fit.misses + fit.rates < fit.matches ? 1 + fit.bits : 0,
    });
    const listFamilies = (total: number): Family[] => {
      const families: Family[] = [];
      for (const waiting = [total]; waiting.length > 0;) {
        const sum = sums.get(waiting.pop()!);
        if (!sum) continue;
        sums.delete(sum.total);
        families.push({
          item: sum.total,
          parts: sum.addends,
          fit: sum.fit,
          span: { first: sum.first, last: sum.last },
        });
        for (const addend of sum.addends) waiting.push(addend);
      }
      return families;
    };
    const confirmed = open.map(listFamilies).filter((families) => families.length > 1 && families[0]!.fit.bits > 0);
    return confirmed.flatMap((families) => poolFamilies(search, families, ['wholeGroup']));
  });
};

/** In a sorted list, the total of all other rows may stand anywhere. It is half the sum of its column. */
export const findSumOfOthers: Finder = ({ series, items, clues }) => {
  if (items.length <= MIN_OTHERS) return [];
  const all = listRange(0, items.length - 1);
  const halves = series.map((measure) => {
    const { sum } = addUp(series, all, measure);
    const allowed = roundingError(sum / 2, items.length, series.step(measure));
    return sum === 0 ? -1 : all.findIndex((item) => Math.abs(2 * series.get(item, measure) - sum) <= allowed);
  });
  return [...new Set(halves)].flatMap((item) => {
    const parts = all.filter((other) => other !== item);
    const fit = item > 0 && item < items.length - 1 ? measureFit(series, item, parts) : undefined;
    if (!fit || !addsUp(fit) || parts.some((part) => items[part]!.word === TotalWord.Alone)) return [];
    return clues.describeSum(item, parts, fit, Math.log2(items.length), listWholeClues(parts));
  });
};
