import { type Grid, textOf } from '@eparse/workbook/internal';

/** So many texts of a workbook are kept decoded. A long list has more, and most of them are never looked at twice. */
const MAX_DECODED_TEXTS = 2 ** 16;

const createSlots = (count: number): (string | undefined)[] =>
  new Array<string | undefined>(Math.min(count, MAX_DECODED_TEXTS)).fill(undefined);

/** What is known so far about each text of a workbook. Its sheets share their texts, and so the work. */
export class PoolCache {
  /** The `TypeCode` of each text, or 0. */
  readonly typeCodes: Uint8Array;
  /** 1 + the `TotalWord` of each text, or 0. */
  readonly totalWords: Uint8Array;
  /** The `TextUse` of each text, or 0. */
  readonly uses: Uint8Array;
  /** Each of the first texts as a label, once that was asked for. */
  readonly labels: (string | undefined)[];
  private readonly trimmedTexts: (string | undefined)[];

  constructor(readonly count: number) {
    this.typeCodes = new Uint8Array(count);
    this.totalWords = new Uint8Array(count);
    this.uses = new Uint8Array(count);
    this.trimmedTexts = createSlots(count);
    this.labels = createSlots(count);
  }

  /** The text of a text or error cell, without its padding. */
  trimmedText(grid: Grid, cell: number): string {
    const text = grid.values[cell]! | 0;
    if (text >= this.trimmedTexts.length) return textOf(grid, cell).trim();
    return (this.trimmedTexts[text] ??= textOf(grid, cell).trim());
  }
}

const caches = new WeakMap<Grid['texts'], PoolCache>();

export function getPoolCache({ texts }: Grid): PoolCache {
  let cache = caches.get(texts);
  if (cache?.count !== texts.count) caches.set(texts, (cache = new PoolCache(texts.count)));
  return cache;
}
