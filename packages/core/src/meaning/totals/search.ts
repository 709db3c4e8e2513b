// Finds the items that are the sum of the items right before them, or right after them.
// A total takes the place of its addends in the list, so that a grand total is found as the sum of subtotals.
import { type Fit, measureFit, tolerance } from './fit';
import type { Series } from './series';

/** Where some numbers are negative, every start so far back is tried; beyond that, only the starts of groups. */
const MAX_SIGNED_ADDENDS = 30;
const MAX_GROUP_STARTS = 6;
const MAX_SUBTRACTED = 8;

export interface Sum {
  total: number;
  /** In the sheet's order. */
  addends: number[];
  /** The first and last item that it sums up, with those under its subtotals. */
  first: number;
  last: number;
  /** Whether it is the first addend less the others. */
  subtracts: boolean;
}

export interface Candidate extends Sum {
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

/** The measures in which to look for sums: the first, the largest and the last. Rates may fill the others. */
function chooseProbes(series: Series, items: number[]): { measure: number; isSigned: boolean }[] {
  const sizes = new Float64Array(series.measureCount);
  const isSigned = new Uint8Array(series.measureCount);
  for (const item of items) {
    for (let measure = 0; measure < sizes.length; measure++) {
      const value = series.get(item, measure);
      if (value < 0) isSigned[measure] = 1;
      if (value) sizes[measure]! += Math.abs(value);
    }
  }
  const used = [...sizes.keys()].filter((measure) => sizes[measure]! > 0);
  if (used.length === 0) return [];
  const largest = used.reduce((best, measure) => (sizes[measure]! > sizes[best]! ? measure : best));
  return [...new Set([used[0]!, largest, used.at(-1)!])].map((measure) => ({
    measure,
    isSigned: isSigned[measure] === 1,
  }));
}

/** One walk through the items, forwards for totals that follow their addends or backwards for those that lead them. */
class Walk {
  /** The items so far that no total has taken. */
  private readonly open: number[] = [];
  /** For each place in `open`, the sums of the measures before it. */
  private readonly running: Float64Array;
  private readonly groupStarts: number[] = [];
  private readonly starts: number[] = [];

  constructor(
    private readonly search: SumSearch,
    private readonly items: number[],
    private readonly isForwards: boolean,
  ) {
    this.running = new Float64Array((items.length + 1) * search.series.measureCount);
  }

  run(): Sum[] {
    const { items, isForwards, open, groupStarts } = this;
    const { judge } = this.search;
    const sums: Sum[] = [];
    for (let index = 0; index < items.length; index++) {
      const place = isForwards ? index : items.length - 1 - index;
      const item = items[place]!;
      const sum = open.length > 0 ? this.findSum(item, index === items.length - 1) : undefined;
      if (sum) {
        sums.push(sum);
        this.search.record(sum);
        open.length -= sum.addends.length;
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
    return (
      error <= 0.02 * Math.abs(total) + 0.11 &&
      error <= tolerance(total, this.open.length - start, series.step(measure))
    );
  }

  private tryStart(item: number, start: number, measure: number): void {
    if (start >= 0 && start < this.open.length && this.agrees(item, start, measure) && !this.starts.includes(start))
      this.starts.push(start);
  }

  /** Adds to `starts` the places from which a measure adds up to the item's. */
  private probe(item: number, measure: number, isSigned: boolean): void {
    const { open, groupStarts } = this;
    const total = this.search.series.get(item, measure);
    if (!total) return;
    if (isSigned) {
      for (let start = open.length - 1; start > 0 && start >= open.length - MAX_SIGNED_ADDENDS; start--)
        this.tryStart(item, start, measure);
    } else {
      // Without negative numbers, the sum only grows with each further addend.
      let [low, high] = [0, open.length - 1];
      if (this.sumFrom(high, measure) > total) low = high;
      while (low < high) {
        const middle = (low + high + 1) >>> 1;
        if (this.sumFrom(middle, measure) >= total) low = middle;
        else high = middle - 1;
      }
      this.tryStart(item, low, measure);
      this.tryStart(item, low + 1, measure);
      if (this.starts.length === 0) return;
    }
    this.tryStart(item, 0, measure);
    for (let index = Math.max(0, groupStarts.length - MAX_GROUP_STARTS); index < groupStarts.length; index++)
      this.tryStart(item, groupStarts[index]!, measure);
  }

  /** Whether three, or a third, of the item's measures add up from `start`. This is far cheaper than measuring the fit. */
  private isPromising(item: number, start: number): boolean {
    const { series } = this.search;
    if (start === this.open.length - 1) return false;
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
    return probes.some(({ measure }) => {
      const total = series.get(item, measure);
      const rest = series.get(this.open[start]!, measure) - this.sumFrom(start + 1, measure);
      return total !== 0 && Math.abs(total - rest) <= tolerance(total, this.open.length - start, series.step(measure));
    });
  }

  private findSum(item: number, isLast: boolean): Sum | undefined {
    const { open, starts, search } = this;
    const isMarked = search.judge.isMarked(item);
    starts.length = 0;
    for (const { measure, isSigned } of search.probes) this.probe(item, measure, isSigned);
    if (isMarked) {
      for (let measure = 0; starts.length === 0 && measure < search.series.measureCount; measure++)
        this.probe(item, measure, true);
    } else if (starts.length === 0) return undefined;

    const candidates = starts
      .filter((start) => isMarked || this.isPromising(item, start))
      .map((start) => this.describe(item, start, isLast, false));
    for (
      let start = open.length - 2;
      isMarked && this.isForwards && start >= 0 && start >= open.length - MAX_SUBTRACTED;
      start--
    )
      if (this.isDifference(item, start)) candidates.push(this.describe(item, start, isLast, true));
    let [best, bestScore]: [Candidate | undefined, number] = [undefined, 0];
    for (const candidate of candidates) {
      const score = search.judge.score(candidate);
      if (score > 0 && score >= bestScore) [best, bestScore] = [candidate, score];
    }
    return best;
  }

  private describe(total: number, start: number, isLast: boolean, subtracts: boolean): Candidate {
    const { series, sums } = this.search;
    const addends = this.isForwards ? this.open.slice(start) : this.open.slice(start).reverse();
    const [head, tail] = [addends[0]!, addends.at(-1)!];
    // A subtotal brings its own addends, unless they lie on the other side of this total.
    const [first, last] = [Math.min(head, sums.get(head)?.first ?? head), Math.max(tail, sums.get(tail)?.last ?? tail)];
    return {
      total,
      addends,
      first: total < head && first <= total ? head : first,
      last: total > tail && last >= total ? tail : last,
      subtracts,
      fit: measureFit(series, total, addends, subtracts),
      isWhole: isLast && start === 0,
      reachesTotal: start > 0 && sums.has(this.open[start - 1]!),
      subtotals: addends.filter((addend) => sums.has(addend)).length,
    };
  }
}

class SumSearch {
  readonly sums = new Map<number, Sum>();
  readonly probes: { measure: number; isSigned: boolean }[];

  constructor(
    readonly series: Series,
    readonly judge: Judge,
    items: number[],
  ) {
    this.probes = chooseProbes(series, items);
  }

  record(sum: Sum): void {
    if (!this.sums.has(sum.total)) this.sums.set(sum.total, sum);
  }
}

/** The totals among `items`, which are in the sheet's order, each with what it sums up. */
export function findSums(series: Series, items: number[], judge: Judge): Map<number, Sum> {
  const search = new SumSearch(series, judge, items);
  const { sums } = search;
  const following = new Walk(search, items, true).run();
  const leading = new Walk(search, items, false).run();
  for (const sum of leading) {
    // Where profit is sales less costs, sales are also costs plus profit, but they are no total.
    const isMinuend = sum.addends.some(
      (addend) => sums.get(addend)?.subtracts && sums.get(addend)!.addends[0] === sum.total,
    );
    const takesOwnTotal = sum.addends.some(
      (addend) => sums.get(addend)?.addends.includes(sum.total) === true && addend > sum.total,
    );
    if (sums.get(sum.total) !== sum) continue;
    if (isMinuend || takesOwnTotal) sums.delete(sum.total);
    // An item that is both the sum of those before it and of those after it keeps the first reading.
  }
  if (following.length + leading.length === 0) return sums;

  // A grand total at the bottom may add up subtotals that lead their rows, and the other way round.
  const taken = new Set([...sums.values()].flatMap(({ addends }) => addends));
  const rest = items.filter((item) => !taken.has(item));
  if (rest.length > 2) for (const isForwards of [true, false]) new Walk(search, rest, isForwards).run();
  return sums;
}
