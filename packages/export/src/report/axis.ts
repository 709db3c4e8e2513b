import type { Span } from '@eparse/workbook';
import type { Gap } from './model';

/** A row or column by its place, counted from 0, or a gap. */
export type Slot = number | Gap;

/** A gap takes room too, so one that would save no more than this is not made. */
const NEEDLESS_GAP = 2;

const placesIn = ({ first, last }: Span): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** The places from 0 up to `count` that `spans` hold, in order. Of more than `most`, those in the middle go. */
function keptPlaces(count: number, spans: Span[], most: number): number[] {
  const places: number[] = [];
  for (const { first, last } of spans.toSorted((a, b) => a.first - b.first)) {
    const next = (places.at(-1) ?? -1) + 1;
    const from = first - next > NEEDLESS_GAP ? first : next;
    for (const place of placesIn({ first: from, last: Math.min(last, count - 1) })) places.push(place);
  }
  const tail = Math.ceil(most / 4);
  return places.length <= most ? places : [...places.slice(0, most - tail), ...places.slice(-tail)];
}

/** The rows or the columns of something long, shortened: those that are kept, and a gap for each run of others. */
export class Axis {
  readonly slots: Slot[] = [];
  /** For each slot, the first place that it stands for. */
  private readonly starts: number[] = [];

  constructor(count: number, kept: Span[], most = Infinity) {
    let next = 0;
    for (const place of keptPlaces(count, kept, most)) {
      if (place > next) this.add({ skipped: place - next }, next);
      this.add(place, place);
      next = place + 1;
    }
    if (count > next) this.add({ skipped: count - next }, next);
  }

  /** Keeps the first `head` and the last `tail` of `count` places. */
  static ends(count: number, head: number, tail: number): Axis {
    return new Axis(count, [
      { first: 0, last: head - 1 },
      { first: count - tail, last: count - 1 },
    ]);
  }

  /** The slot that shows a place, or the gap that stands for it. */
  slotAt(place: number): number {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.starts[middle]! <= place) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The slot that shows a place, if one does. */
  slotOf(place: number): number | undefined {
    const slot = this.slotAt(place);
    return this.slots[slot] === place ? slot : undefined;
  }

  private add(slot: Slot, start: number): void {
    this.slots.push(slot);
    this.starts.push(start);
  }
}
