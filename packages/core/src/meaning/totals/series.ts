// The numbers that the search for totals works on. An *item* is what may be a total: a row, or a column.
// Its *measures* are its numbers in some of the columns, or in some of the rows.
import { CellKind } from '@eparse/workbook';
import type { Body } from '../body';

const MILLISECONDS_PER_DAY = 86_400_000;
/** `1,204`, `1 204.5*`, `$ -30`, `(30)`. A decimal comma is not told from a thousands comma, so it is left alone. */
const NUMBER_TEXT = /^(\()?\p{Sc}? ?([-−])?\p{Sc}?(\d+(?:[,\s]\d{3})*(?:\.\d+)?) ?[%)*\p{Sc}]*$/u;
const MAX_DECIMALS = 6;

/** The amount in a cell, also where it is typed as text; NaN if there is none. */
export function readAmount(body: Body, cell: number): number {
  const kind = body.grid.kinds[cell];
  if (kind === CellKind.Number) return body.grid.values[cell]!;
  if (kind === CellKind.Duration || kind === CellKind.Time) return body.grid.values[cell]! / MILLISECONDS_PER_DAY;
  if (kind !== CellKind.Text || body.typeOf(cell) === 'word' || body.typeOf(cell) === 'mark') return NaN;
  const match = NUMBER_TEXT.exec(body.content(cell));
  return match ? (match[1] || match[2] ? -1 : 1) * Number(match[3]!.replace(/[,\s]/g, '')) : NaN;
}

export class Series {
  /** Item by item. NaN where an item lacks a measure. */
  readonly values: Float64Array;
  /** NaN until it is asked for. */
  private readonly steps: number[];

  constructor(
    itemCount: number,
    readonly measureCount: number,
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

  /** What a measure was rounded to: 1, 0.1, 0.01 and so on, or 0 if it was not rounded. */
  step(measure: number): number {
    const step = this.steps[measure]!;
    return Number.isNaN(step) ? (this.steps[measure] = this.findStep(measure)) : step;
  }

  private findStep(measure: number): number {
    const { values, measureCount } = this;
    let scale = 1;
    for (let index = measure; index < values.length; index += measureCount) {
      const value = values[index]!;
      while (Math.abs(value * scale - Math.round(value * scale)) > 1e-4) {
        scale *= 10;
        if (scale > 10 ** MAX_DECIMALS) return 0;
      }
    }
    return 1 / scale;
  }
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
