import type { Span } from '@eparse/workbook';
import type { Gap } from './types';

/** A row or column by its index, or a gap. */
export type Slot = number | Gap;

/** A gap takes room too, so it must save more rows or columns than this. */
const MIN_GAP = 2;

export const isGap = (item: unknown): item is Gap => typeof item === 'object' && item !== null && 'skipped' in item;

export const isInSpans = (spans: readonly Span[], index: number): boolean =>
  spans.some(({ first, last }) => index >= first && index <= last);

/** The indexes below `count` that `spans` hold, in order. Of more than `max`, those in the middle go. */
function keptIndexes(count: number, spans: Span[], max: number): number[] {
  const indexes: number[] = [];
  for (const { first, last } of spans.toSorted((a, b) => a.first - b.first)) {
    const next = (indexes.at(-1) ?? -1) + 1;
    const from = first - next > MIN_GAP ? first : next;
    for (let index = from; index <= Math.min(last, count - 1); index++) indexes.push(index);
  }
  const tail = Math.ceil(max / 4);
  return indexes.length <= max ? indexes : [...indexes.slice(0, max - tail), ...indexes.slice(-tail)];
}

/** The rows or the columns of something long, shortened: those that are kept, and a gap for each run of others. */
export class Axis {
  readonly slots: Slot[] = [];

  constructor(
    readonly count: number,
    kept: Span[],
    max = Infinity,
  ) {
    let next = 0;
    for (const index of keptIndexes(count, kept, max)) {
      if (index > next) this.slots.push({ first: next, skipped: index - next });
      this.slots.push(index);
      next = index + 1;
    }
    if (count > next) this.slots.push({ first: next, skipped: count - next });
  }

  /** Keeps the first `head` and the last `tail` of `count`. */
  static ends(count: number, head: number, tail: number): Axis {
    return new Axis(count, [
      { first: 0, last: head - 1 },
      { first: count - tail, last: count - 1 },
    ]);
  }

  get gaps(): Span[] {
    return this.slots.flatMap((slot, at) => (isGap(slot) ? [this.spanAt(at)] : []));
  }

  /** The same axis, with these kept too. */
  including(span: Span): Axis {
    const kept = this.slots.flatMap((slot) => (isGap(slot) ? [] : [{ first: slot, last: slot }]));
    return new Axis(this.count, [...kept, span]);
  }

  /** The rows or columns that a slot stands for. */
  spanAt(slot: number): Span {
    const content = this.slots[slot]!;
    return isGap(content)
      ? { first: content.first, last: content.first + content.skipped - 1 }
      : { first: content, last: content };
  }

  /** The slot that shows an index, or the gap that stands for it. */
  nearestSlot(index: number): number {
    let [low, high] = [0, this.slots.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.spanAt(middle).first <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The slot that shows an index, if one does. */
  findSlot(index: number): number | undefined {
    const slot = this.nearestSlot(index);
    return this.slots[slot] === index ? slot : undefined;
  }
}
