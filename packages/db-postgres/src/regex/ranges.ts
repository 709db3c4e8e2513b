import type { PatternPart } from '@eparse/store/sql';
import { fromStored } from '../nul';

/** Code points, with both ends included. */
export type Range = [first: number, last: number];

const BLOCK = 0x800;
const SURROGATES = 0xd800;
const CODE_POINTS = 0x110000;
/** No character from here on has another case. */
const CASED_CODE_POINTS = 0x20000;

const blocks = new Map<number, string>();

/** A block of characters, each as a reader of the database would get it. */
function blockAt(start: number): string {
  if (!blocks.has(start)) {
    const codePoints = new Uint32Array(BLOCK).map((_, index) => start + index);
    blocks.set(start, fromStored(String.fromCodePoint.apply(null, codePoints as unknown as number[])));
  }
  return blocks.get(start)!;
}

/** The stored characters of a set, found by asking JavaScript, so that both engines agree on every one of them. */
export function rangesOf({ source, literal }: Exclude<PatternPart, string>, flags: string): Range[] {
  const own = literal?.codePointAt(0) ?? 0;
  if (own > 0 && (!flags.includes('i') || own >= CASED_CODE_POINTS)) return [[own, own]];
  const runs = new RegExp(`${source}+`, `g${flags}`);
  const ranges: Range[] = [];
  for (let start = 0; start < (literal ? CASED_CODE_POINTS : CODE_POINTS); start += BLOCK) {
    if (start === SURROGATES) continue;
    const units = start > 0xffff ? 2 : 1;
    for (const { index, 0: run } of blockAt(start).matchAll(runs)) {
      const [first, last] = [Math.max(1, start + index / units), start + (index + run.length) / units - 1];
      if (ranges.at(-1)?.[1] === first - 1) ranges.at(-1)![1] = last;
      else if (first <= last) ranges.push([first, last]);
    }
  }
  return ranges;
}
