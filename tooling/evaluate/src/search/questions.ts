import type { StoredRecord } from '@eparse/store';

/** Gives numbers from 0 to under 1. */
export type Random = () => number;

/** Park and Miller's generator. */
export function createRandom(seed: number): Random {
  const modulus = 2 ** 31 - 1;
  let state = (seed % (modulus - 1)) + 1;
  return () => (state = (state * 48_271) % modulus) / modulus;
}

/** Keeps a uniform sample of a stream of unknown length. */
export class Reservoir<Item> {
  readonly items: Item[] = [];
  private seen = 0;

  constructor(
    private readonly size: number,
    private readonly random: Random,
  ) {}

  offer(item: Item): void {
    const place = this.seen++ < this.size ? this.items.length : Math.floor(this.random() * this.seen);
    if (place < this.size) this.items[place] = item;
  }
}

/** Two different words of three letters or more, or as many as the title has. */
export function pickTitleWords({ title }: StoredRecord, random: Random): string[] {
  const words = new Reservoir<string>(2, random);
  for (const word of new Set(title?.match(/\p{L}{3,}/gu))) words.offer(word);
  return words.items;
}

/** Two readings of "the cell's own labels". */
export const LABELS: Record<string, (cell: StoredRecord) => string[]> = {
  'nearest labels': ({ r_header, c_header }) => [r_header, c_header],
  'whole paths': ({ r_path, c_path }) => [r_path, c_path],
};
