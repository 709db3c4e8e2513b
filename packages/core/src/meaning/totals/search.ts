// Finds the items that are the sum of the items right before them, or right after them.
// A total takes the place of its addends in the list, so that a grand total is found as the sum of subtotals.
import { count } from '../../counting';
import { type Fit, measureFit, tolerance } from './fit';
import type { Series } from './series';

/** Where some numbers are negative, every start so far back is tried; beyond that, only the starts of groups. */
const MAX_SIGNED_ADDENDS = 30;
const MAX_GROUP_STARTS = 6;
const MAX_SUBTRACTED = 8;

export interface Candidate {
  total: number;
  /** In the sheet's order. */
  addends: number[];
  /** The first and last item that it sums up, with those under its subtotals. */
  first: number;
  last: number;
  /** Whether it is the first addend less the others. */
  subtracts: boolean;
  fit: Fit;
  /** Whether the addends are all the other items. */
  isWhole: boolean;
  /** Whether the addends reach exactly as far as another total. */
  reachesTotal: boolean;
  /** How many of the addends are totals themselves. */
  subtotals: number;
}

/** What the labels and the formatting say about the items. */
export interface Judge {
  /** Whether anything but its numbers sets an item apart. More is tried for such an item. */
  isMarked(item: number): boolean;
  /** Whether a gap, a section or a change of indent lies right before an item. */
  startsGroup(item: number): boolean;
  /** Above 0 to accept. The best candidate for an item wins. */
  score(candidate: Candidate): number;
}

interface Probe {
  measure: number;
  /** Whether some item has a negative number in it. */
  isSigned: boolean;
}

/** The measures in which to look for sums: the first, the largest and the last. Rates may fill the others. */
function chooseProbes({ values, measureCount }: Series, items: number[]): Probe[] {
  let first: Probe | undefined;
  let largest: Probe | undefined;
  let last: Probe | undefined;
  let largestSize = 0;
  for (let measure = 0; measure < measureCount; measure++) {
    let size = 0;
    let isSigned = false;
    for (let index = 0; index < items.length; index++) {
      const value = values[items[index]! * measureCount + measure]!;
      if (value < 0) isSigned = true;
      if (value) size += Math.abs(value);
    }
    if (size === 0) continue;
    last = { measure, isSigned };
    first ??= last;
    if (size > largestSize) largest = last;
    largestSize = Math.max(largestSize, size);
  }
  return [first, largest, last].filter((probe, place, all): probe is Probe => !!probe && all.indexOf(probe) === place);
}

/** No sum further than this from a total can agree with it. */
const roughly = (total: number): number => 0.02 * Math.abs(total) + 0.11;

/** One walk through the items, forwards for totals that follow their addends or backwards for those that lead them. */
class Walk {
  /** The items so far that no total has taken. */
  private readonly open: number[] = [];
  /** For each place in `open`, the sums of the measures before it. */
  private readonly running: Float64Array;
  private readonly groupStarts: number[] = [];
  /** The places in `open` from which the item in hand may add up the others. */
  private starts: number[] = [];

  constructor(
    private readonly search: SumSearch,
    private readonly items: number[],
    private readonly isForwards: boolean,
  ) {
    this.running = search.running;
  }

  run(): Candidate[] {
    const { items, isForwards, open, groupStarts } = this;
    const { judge } = this.search;
    const sums: Candidate[] = [];
    for (let index = 0; index < items.length; index++) {
      const place = isForwards ? index : items.length - 1 - index;
      const item = items[place]!;
      const sum = open.length > 0 ? this.findSum(item, index === items.length - 1) : undefined;
      if (sum) {
        sums.push(sum);
        this.search.record(sum);
        open.splice(open.length - sum.addends.length);
        while (groupStarts.length > 0 && groupStarts.at(-1)! > open.length) groupStarts.pop();
      } else if (index > 0 && judge.startsGroup(isForwards ? item : items[place + 1]!)) groupStarts.push(open.length);
      this.push(item);
      if (sum) groupStarts.push(open.length);
    }
    return sums;
  }

  private push(item: number): void {
    const { values, measureCount } = this.search.series;
    const from = this.open.length * measureCount;
    for (let measure = 0; measure < measureCount; measure++)
      this.running[from + measureCount + measure] =
        this.running[from + measure]! + (values[item * measureCount + measure] || 0);
    this.open.push(item);
  }

  /** The sum of a measure over the open items from `start` on. */
  private sumFrom(start: number, measure: number): number {
    const { measureCount } = this.search.series;
    return this.running[this.open.length * measureCount + measure]! - this.running[start * measureCount + measure]!;
  }

  private agrees(item: number, start: number, measure: number): boolean {
    const { series } = this.search;
    const total = series.get(item, measure);
    const error = Math.abs(total - this.sumFrom(start, measure));
    return error <= roughly(total) && error <= tolerance(total, this.open.length - start, series.step(measure));
  }

  private tryStart(item: number, start: number, measure: number): void {
    if (start < this.open.length && this.agrees(item, start, measure) && !this.starts.includes(start))
      this.starts.push(start);
  }

  /** Adds to `starts` the places from which a measure adds up to the item's. Nearly all fail the rough test in here. */
  private probe(item: number, measure: number, isSigned: boolean): void {
    const { groupStarts, running } = this;
    const { values, measureCount } = this.search.series;
    const total = values[item * measureCount + measure]!;
    if (!total) return;
    const { length } = this.open;
    const all = running[length * measureCount + measure]!;
    const allowed = roughly(total);
    let low = Math.max(1, length - MAX_SIGNED_ADDENDS);
    let high = length - 1;
    if (!isSigned) {
      // Without negative numbers, the sum only grows with each further addend.
      low = all - running[high * measureCount + measure]! > total ? high : 0;
      while (low < high) {
        const middle = (low + high + 1) >>> 1;
        if (all - running[middle * measureCount + measure]! >= total) low = middle;
        else high = middle - 1;
      }
      high = Math.min(low + 1, length - 1);
    }
    for (let step = 0; step <= high - low; step++) {
      const start = isSigned ? high - step : low + step;
      if (Math.abs(total - (all - running[start * measureCount + measure]!)) <= allowed)
        this.tryStart(item, start, measure);
    }
    if (!isSigned && this.starts.length === 0) return;
    if (Math.abs(total - all) <= allowed) this.tryStart(item, 0, measure);
    for (let index = Math.max(0, groupStarts.length - MAX_GROUP_STARTS); index < groupStarts.length; index++) {
      const start = groupStarts[index]!;
      if (Math.abs(total - (all - running[start * measureCount + measure]!)) <= allowed)
        this.tryStart(item, start, measure);
    }
  }

  /** Whether three, or a third, of the item's measures add up from `start`. This is far cheaper than measuring the fit. */
  private isPromising(item: number, start: number): boolean {
    const { series } = this.search;
    if (start === this.open.length - 1 && !this.search.sums.has(this.open[start]!)) return false;
    let filled = 0;
    let agreeing = 0;
    for (let measure = 0; measure < series.measureCount; measure++) {
      if (!series.get(item, measure)) continue;
      filled++;
      if (this.agrees(item, start, measure)) agreeing++;
    }
    return agreeing >= Math.min(3, filled / 3);
  }

  private isDifference(item: number, start: number): boolean {
    const { series, probes } = this.search;
    const { values, measureCount } = series;
    for (let index = 0; index < probes.length; index++) {
      const { measure } = probes[index]!;
      const total = values[item * measureCount + measure]!;
      const rest = values[this.open[start]! * measureCount + measure]! - this.sumFrom(start + 1, measure);
      const error = Math.abs(total - rest);
      if (total === 0 || !(error <= roughly(total))) continue;
      if (error <= tolerance(total, this.open.length - start, series.step(measure))) return true;
    }
    return false;
  }

  private findSum(item: number, isLast: boolean): Candidate | undefined {
    const { judge, probes, series } = this.search;
    const isMarked = judge.isMarked(item);
    if (this.starts.length > 0) this.starts = [];
    for (let index = 0; index < probes.length; index++)
      this.probe(item, probes[index]!.measure, probes[index]!.isSigned);
    for (let measure = 0; isMarked && this.starts.length === 0 && measure < series.measureCount; measure++)
      this.probe(item, measure, true);
    const mayBeDifference = isMarked && this.isForwards;
    return this.starts.length > 0 || mayBeDifference ? this.chooseCandidate(item, isLast, isMarked) : undefined;
  }

  private chooseCandidate(item: number, isLast: boolean, isMarked: boolean): Candidate | undefined {
    const candidates: Candidate[] = [];
    for (const start of this.starts)
      if (isMarked || this.isPromising(item, start)) candidates.push(this.describe(item, start, isLast, false));
    const firstMinuend =
      isMarked && this.isForwards ? Math.max(0, this.open.length - MAX_SUBTRACTED) : this.open.length;
    for (let start = this.open.length - 2; start >= firstMinuend; start--)
      if (this.isDifference(item, start)) candidates.push(this.describe(item, start, isLast, true));
    let best: Candidate | undefined;
    let bestScore = 0;
    for (const candidate of candidates) {
      const score = this.search.judge.score(candidate);
      if (!(score > 0 && score >= bestScore)) continue;
      best = candidate;
      bestScore = score;
    }
    return best;
  }

  private describe(total: number, start: number, isLast: boolean, subtracts: boolean): Candidate {
    const { series, sums } = this.search;
    const addends = this.isForwards ? this.open.slice(start) : this.open.slice(start).reverse();
    const head = addends[0]!;
    const tail = addends.at(-1)!;
    // A subtotal brings its own addends, unless they lie on the other side of this total.
    const first = Math.min(head, sums.get(head)?.first ?? head);
    const last = Math.max(tail, sums.get(tail)?.last ?? tail);
    return {
      total,
      addends,
      first: total < head && first <= total ? head : first,
      last: total > tail && last >= total ? tail : last,
      subtracts,
      fit: measureFit(series, total, addends, subtracts ? addends.length - 1 : 0),
      isWhole: isLast && start === 0,
      reachesTotal: start > 0 && sums.has(this.open[start - 1]!),
      subtotals: count(addends, (addend) => sums.has(addend)),
    };
  }
}

class SumSearch {
  readonly sums = new Map<number, Candidate>();
  readonly probes: Probe[];
  /** The memory for the running sums of one walk at a time. */
  readonly running: Float64Array;

  constructor(
    readonly series: Series,
    readonly judge: Judge,
    items: number[],
  ) {
    this.probes = chooseProbes(series, items);
    this.running = new Float64Array((items.length + 1) * series.measureCount);
  }

  record(sum: Candidate): void {
    if (!this.sums.has(sum.total)) this.sums.set(sum.total, sum);
  }
}

/** The totals among `items`, which are in the sheet's order, each with what it sums up. */
export function findSums(series: Series, items: number[], judge: Judge): Map<number, Candidate> {
  const search = new SumSearch(series, judge, items);
  const { sums } = search;
  const following = new Walk(search, items, true).run();
  const leading = new Walk(search, items, false).run();
  for (const sum of leading) {
    // An item that is both the sum of those before it and of those after it keeps the first reading.
    if (sums.get(sum.total) !== sum) continue;
    // Of two sums that hold each other, the closer one stays. Where profit is sales less costs, sales are no total.
    const rivals = sum.addends
      .flatMap((addend) => sums.get(addend) ?? [])
      .filter(({ addends }) => addends.includes(sum.total));
    const isCloser = rivals.every(({ fit, subtracts }) => !subtracts && fit.matches < sum.fit.matches);
    for (const { total } of isCloser ? rivals : [sum]) sums.delete(total);
  }
  if (following.length + leading.length === 0) return sums;

  // A grand total at the bottom may add up subtotals that lead their rows, and the other way round.
  const taken = new Set<number>();
  for (const { addends } of sums.values()) for (const addend of addends) taken.add(addend);
  const rest = items.filter((item) => !taken.has(item));
  if (rest.length > 2) for (const isForwards of [true, false]) new Walk(search, rest, isForwards).run();
  return sums;
}
