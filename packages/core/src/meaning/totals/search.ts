// Finds the items that are the sum of the items right before them, or right after them.
// A total takes the place of its addends in the list, so that a grand total is found as the sum of subtotals.
import { type Evidence, weigh } from './evidence';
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
  evidence: Evidence | undefined;
}

/** What the labels and the formatting say about the items. */
export interface Judge {
  /** 1 for each item that anything but its numbers sets apart. More is tried for such an item. */
  isMarked: Uint8Array;
  /** 1 where a gap, a section or a change of indent lies right before it. */
  startsGroup: Uint8Array;
  describe: (candidate: Candidate) => Evidence | undefined;
}

/** No sum further than this from a total can agree with it. */
const roughly = (total: number): number => 0.02 * Math.abs(total) + 0.11;

class SumSearch {
  readonly sums = new Map<number, Candidate>();
  /** The items of this walk so far that no total has taken. */
  private open: number[] = [];
  /** For each place in `open`, the sums of the measures before it. */
  private readonly running: Float64Array;
  /** The places in `open` at which a group starts, and those from which the item in hand may add up the others. */
  private groupStarts: number[] = [];
  private starts: number[] = [];
  private isForwards = true;

  constructor(
    private readonly series: Series,
    private readonly judge: Judge,
    itemCount: number,
  ) {
    this.running = new Float64Array((itemCount + 1) * series.measureCount);
  }

  /** Goes forwards for the totals that follow their addends, or backwards for those that lead them. Returns the new ones. */
  walk(items: number[], isForwards: boolean): Candidate[] {
    const { running, sums } = this;
    const { values, measureCount } = this.series;
    const open: number[] = (this.open = []);
    const groupStarts: number[] = (this.groupStarts = []);
    const found: Candidate[] = [];
    this.isForwards = isForwards;
    for (let index = 0; index < items.length; index++) {
      const place = isForwards ? index : items.length - 1 - index;
      const item = items[place]!;
      const sum = index > 0 ? this.findSum(item, index === items.length - 1) : undefined;
      if (sum) {
        // An item that is both the sum of those before it and of those after it keeps the first reading.
        if (!sums.has(item)) sums.set(item, sum);
        if (sums.get(item) === sum) found.push(sum);
        open.length -= sum.addends.length;
        while (groupStarts.length > 0 && groupStarts.at(-1)! > open.length) groupStarts.pop();
        groupStarts.push(open.length + 1);
      } else if (index > 0 && this.judge.startsGroup[isForwards ? item : items[place + 1]!])
        groupStarts.push(open.length);
      for (let measure = 0, at = open.length * measureCount; measure < measureCount; measure++, at++)
        running[at + measureCount] = running[at]! + (values[item * measureCount + measure] || 0);
      open.push(item);
    }
    return found;
  }

  /** The sum of a measure over the open items from `start` on. */
  private sumFrom(start: number, measure: number): number {
    const { measureCount } = this.series;
    return this.running[this.open.length * measureCount + measure]! - this.running[start * measureCount + measure]!;
  }

  private agrees(total: number, sum: number, start: number, measure: number): boolean {
    const error = Math.abs(total - sum);
    return error <= roughly(total) && error <= tolerance(total, this.open.length - start, this.series.step(measure));
  }

  private tryStart(total: number, start: number, measure: number): void {
    if (this.agrees(total, this.sumFrom(start, measure), start, measure) && !this.starts.includes(start))
      this.starts.push(start);
  }

  /** Adds to `starts` the places from which a measure adds up to the item's. Nearly all fail the rough test in here. */
  private probe(item: number, measure: number, isSigned: boolean): void {
    const { groupStarts, running } = this;
    const { values, measureCount } = this.series;
    const total = values[item * measureCount + measure]!;
    if (!total) return;
    const { length } = this.open;
    const wanted = running[length * measureCount + measure]! - total;
    const allowed = roughly(total);
    let low = Math.max(1, length - MAX_SIGNED_ADDENDS);
    let high = length - 1;
    if (!isSigned) {
      // Without negative numbers, the sum only grows with each further addend.
      low = running[high * measureCount + measure]! < wanted ? high : 0;
      while (low < high) {
        const middle = (low + high + 1) >>> 1;
        if (running[middle * measureCount + measure]! <= wanted) low = middle;
        else high = middle - 1;
      }
      high = Math.min(low + 1, length - 1);
    }
    for (let step = 0; step <= high - low; step++) {
      const start = isSigned ? high - step : low + step;
      if (Math.abs(wanted - running[start * measureCount + measure]!) <= allowed) this.tryStart(total, start, measure);
    }
    if (!isSigned && this.starts.length === 0) return;
    if (Math.abs(wanted) <= allowed) this.tryStart(total, 0, measure);
    for (let index = Math.max(0, groupStarts.length - MAX_GROUP_STARTS); index < groupStarts.length; index++) {
      const start = groupStarts[index]!;
      if (start < length && Math.abs(wanted - running[start * measureCount + measure]!) <= allowed)
        this.tryStart(total, start, measure);
    }
  }

  /** Whether enough of the item's measures add up from `start`. This is far cheaper than measuring the fit. */
  private isPromising(item: number, start: number, isMarked: boolean): boolean {
    const { values, measureCount } = this.series;
    const isCopy = start === this.open.length - 1;
    if (isCopy && !isMarked && !this.sums.has(this.open[start]!)) return false;
    let compared = 0;
    let agreeing = 0;
    for (let measure = 0; measure < measureCount; measure++) {
      const total = values[item * measureCount + measure]!;
      const sum = this.sumFrom(start, measure);
      if (!total || (isMarked && sum === 0)) continue;
      compared++;
      if (this.agrees(total, sum, start, measure)) agreeing++;
    }
    return agreeing >= (isMarked && !isCopy ? compared / 8 : Math.min(3, compared / 3));
  }

  private isDifference(item: number, start: number): boolean {
    const { values, measureCount, probes } = this.series;
    for (const { measure } of probes) {
      const total = values[item * measureCount + measure]!;
      const rest = values[this.open[start]! * measureCount + measure]! - this.sumFrom(start + 1, measure);
      if (total !== 0 && this.agrees(total, rest, start, measure)) return true;
    }
    return false;
  }

  private findSum(item: number, isLast: boolean): Candidate | undefined {
    const { probes, measureCount } = this.series;
    const isMarked = this.judge.isMarked[item] === 1;
    const starts = this.starts.length > 0 ? (this.starts = []) : this.starts;
    for (let index = 0; index < probes.length; index++)
      this.probe(item, probes[index]!.measure, probes[index]!.isSigned);
    for (let measure = 0; isMarked && starts.length === 0 && measure < measureCount; measure++)
      this.probe(item, measure, true);
    let best: Candidate | undefined;
    for (let index = 0; index < starts.length; index++)
      if (this.isPromising(item, starts[index]!, isMarked))
        best = choose(best, this.describe(item, starts[index]!, isLast, false));
    // What is left of a total needs no mark of its own.
    const { open, sums } = this;
    if (!this.isForwards || !(isMarked || (open.length > 1 && sums.has(open[open.length - 2]!)))) return best;
    for (let start = this.open.length - 2; start >= Math.max(0, this.open.length - MAX_SUBTRACTED); start--)
      if (this.isDifference(item, start)) best = choose(best, this.describe(item, start, isLast, true));
    return best;
  }

  private describe(total: number, start: number, isLast: boolean, subtracts: boolean): Candidate {
    const { sums, open } = this;
    const addends = this.isForwards ? open.slice(start) : open.slice(start).reverse();
    const head = addends[0]!;
    const tail = addends.at(-1)!;
    // A subtotal brings its own addends, unless they lie on the other side of this total.
    const first = Math.min(head, sums.get(head)?.first ?? head);
    const last = Math.max(tail, sums.get(tail)?.last ?? tail);
    const candidate: Candidate = {
      total,
      addends,
      first: total < head && first <= total ? head : first,
      last: total > tail && last >= total ? tail : last,
      subtracts,
      fit: measureFit(this.series, total, addends, subtracts ? addends.length - 1 : 0),
      isWhole: isLast && start === 0,
      reachesTotal: start > 0 && sums.has(open[start - 1]!),
      subtotals: 0,
      evidence: undefined,
    };
    for (let at = 0; sums.size > 0 && at < addends.length; at++) if (sums.has(addends[at]!)) candidate.subtotals++;
    if (candidate.fit.matches > 0) candidate.evidence = this.judge.describe(candidate);
    return candidate;
  }
}

/** A copy is the last resort. */
const score = (evidence: Evidence | undefined): number =>
  !evidence ? 0 : evidence.relation === 'copy' ? Math.min(weigh(evidence), Number.MIN_VALUE) : weigh(evidence);

function choose(best: Candidate | undefined, other: Candidate): Candidate | undefined {
  const own = score(other.evidence);
  return own > 0 && own >= score(best?.evidence) ? other : best;
}

/** The totals among `items`, which are in the sheet's order, each with what it sums up. */
export function findSums(series: Series, items: number[], judge: Judge): Map<number, Candidate> {
  const search = new SumSearch(series, judge, items.length);
  const { sums } = search;
  const following = search.walk(items, true);
  const leading = search.walk(items, false);
  for (const sum of leading) {
    // Of two sums that hold each other, the closer one stays. Where profit is sales less costs, sales are no total.
    const rivals = sum.addends.filter((addend) => sums.get(addend)?.addends.includes(sum.total));
    const isCloser = rivals.every((one) => !sums.get(one)!.subtracts && sums.get(one)!.fit.matches < sum.fit.matches);
    if (sums.has(sum.total)) for (const total of isCloser ? rivals : [sum.total]) sums.delete(total);
  }
  if (following.length + leading.length === 0) return sums;

  // A grand total at the bottom may add up subtotals that lead their rows, and the other way round.
  for (const isForwards of leading.length > 0 ? [true, false] : [false]) {
    const isTaken = new Uint8Array(judge.isMarked.length);
    for (const { total, addends } of sums.values())
      if (!isForwards || total < addends[0]!) for (const addend of addends) isTaken[addend] = 1;
    const rest = items.filter((item) => !isTaken[item]);
    if (rest.length > 2) search.walk(rest, isForwards);
  }
  return sums;
}
