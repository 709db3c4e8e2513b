// The numbers that the search for totals works on. An *item* is what may be a total: a row, or a column.
// Its *measures* are its numbers in some of the columns, or in some of the rows.

const MAX_DECIMALS = 6;

/** A measure in which sums are sought. The others only confirm them. */
export interface Probe {
  measure: number;
  sum: number;
  /** The sum without signs. */
  size: number;
  /** The item with the largest number. */
  largest: number;
  /** Whether some item has a negative number in it. */
  isSigned: boolean;
}

export class Series {
  /** Item by item. NaN where an item lacks a measure. */
  readonly values: Float64Array;
  /** NaN until it is asked for. */
  private readonly steps: number[];
  private chosen: Probe[] | undefined = undefined;

  constructor(
    itemCount: number,
    readonly measureCount: number,
    /** The measures that need not add up in a total. */
    readonly exempt: number[] = [],
  ) {
    this.values = new Float64Array(itemCount * measureCount).fill(NaN);
    this.steps = new Array<number>(measureCount).fill(NaN);
  }

  get(item: number, measure: number): number {
    return this.values[item * this.measureCount + measure]!;
  }

  set(item: number, measure: number, value: number): void {
    this.values[item * this.measureCount + measure] = value;
  }

  /** What a measure was rounded to. */
  step(measure: number): number {
    const step = this.steps[measure]!;
    return step >= 0 ? step : (this.steps[measure] = findStep(this.values, measure, this.measureCount));
  }

  /** The numbers of some items in one measure. */
  pick(items: number[], measure: number): Float64Array {
    const picked = new Float64Array(items.length);
    for (let at = 0; at < items.length; at++) picked[at] = this.get(items[at]!, measure);
    return picked;
  }

  /** The largest measure, then the first and the last. Rates may fill the others. Ask only once all values are set. */
  get probes(): Probe[] {
    if (this.chosen) return this.chosen;
    const filled: Probe[] = [];
    for (let measure = 0; measure < this.measureCount; measure++) {
      const probe = survey(this.values, measure, this.measureCount);
      if (probe.size > 0 && !this.exempt.includes(measure)) filled.push(probe);
    }
    if (filled.length === 0) return (this.chosen = filled);
    const largest = filled.reduce((best, probe) => (probe.size > best.size ? probe : best));
    return (this.chosen = [...new Set([largest, filled[0]!, filled.at(-1)!])]);
  }
}

function survey(values: Float64Array, measure: number, stride: number): Probe {
  let sum = 0;
  let size = 0;
  let largest = 0;
  for (let item = 0, at = measure, most = 0; at < values.length; item++, at += stride) {
    const value = values[at]!;
    if (!value) continue;
    sum += value;
    size += Math.abs(value);
    if (Math.abs(value) > most) largest = item;
    most = Math.max(most, Math.abs(value));
  }
  return { measure, sum, size, largest, isSigned: sum < size };
}

/** What some numbers were rounded to: 1, 0.1, 0.01 and so on, or 0 if they were not rounded. */
export function findStep(values: Float64Array, first = 0, stride = 1): number {
  let scale = 1;
  for (let index = first; index < values.length; index += stride)
    while (Math.abs(values[index]! * scale - Math.round(values[index]! * scale)) > 1e-4) {
      scale *= 10;
      if (scale > 10 ** MAX_DECIMALS) return 0;
    }
  return 1 / scale;
}

/** The whole numbers from `first` through `last`. */
export function listRange(first: number, last: number): number[] {
  const numbers: number[] = [];
  for (let number = first; number <= last; number++) numbers.push(number);
  return numbers;
}

/** At most `count` of the items, evenly spread, with the first and the last. */
export function spread<T>(items: T[], count: number): T[] {
  if (items.length <= count) return items;
  const chosen: T[] = [];
  for (let index = 0; index < count; index++)
    chosen.push(items[Math.round((index * (items.length - 1)) / (count - 1))]!);
  return chosen;
}

export const ascending = (a: number, b: number): number => a - b;
