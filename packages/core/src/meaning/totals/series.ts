// The numbers that the search for totals works on. An *item* is what may be a total: a row, or a column.
// Its *measures* are its numbers in some of the columns, or in some of the rows.

const MAX_DECIMALS = 6;

export class Series {
  /** Item by item. NaN where an item lacks a measure. */
  readonly values: Float64Array;
  /** NaN until it is asked for. */
  private readonly steps: number[];

  constructor(
    itemCount: number,
    readonly measureCount: number,
    /** The measures that need not add up in a total. */
    readonly exempt: ReadonlySet<number> = new Set(),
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

  /** How many measures an item has. */
  count(item: number): number {
    let count = 0;
    for (let measure = 0; measure < this.measureCount; measure++) if (!Number.isNaN(this.get(item, measure))) count++;
    return count;
  }

  /** What `read` gives for each measure. */
  map<T>(read: (measure: number) => T): T[] {
    return listRange(0, this.measureCount - 1).map(read);
  }

  /** What a measure was rounded to. */
  step(measure: number): number {
    const { values, measureCount, steps } = this;
    if (Number.isNaN(steps[measure])) steps[measure] = findStep(values, measure, measureCount);
    return steps[measure]!;
  }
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
