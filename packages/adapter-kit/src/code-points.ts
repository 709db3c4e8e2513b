import type { PatternPart } from '@eparse/store/sql';

/** Both ends are included. */
export type CodePointRange = [first: number, last: number];

const BLOCK_LENGTH = 0x800;
const SURROGATES = 0xd800;
const CODE_POINTS = 0x110000;
/** No character from here on has another case. */
const CASED_CODE_POINTS = 0x20000;

const blocks = new Map<number, string>();

/** The characters from `start` on, as one text. */
function getBlock(start: number): string {
  if (!blocks.has(start)) {
    const codePoints = new Uint32Array(BLOCK_LENGTH).map((_, index) => start + index);
    blocks.set(start, String.fromCodePoint.apply(null, codePoints as unknown as number[]));
  }
  return blocks.get(start)!;
}

/** The characters of a set, found by asking JavaScript, so that all engines agree on every one of them. */
export function findRanges({ source, literal }: Exclude<PatternPart, string>, flags: string): CodePointRange[] {
  const own = literal?.codePointAt(0);
  if (own !== undefined && (!flags.includes('i') || own >= CASED_CODE_POINTS)) return [[own, own]];
  const runs = new RegExp(`${source}+`, `g${flags}`);
  const ranges: CodePointRange[] = [];
  for (let start = 0; start < (literal ? CASED_CODE_POINTS : CODE_POINTS); start += BLOCK_LENGTH) {
    if (start === SURROGATES) continue;
    const units = start > 0xffff ? 2 : 1;
    for (const { index, 0: run } of getBlock(start).matchAll(runs)) {
      const [first, last] = [start + index / units, start + (index + run.length) / units - 1];
      if (ranges.at(-1)?.[1] === first - 1) ranges.at(-1)![1] = last;
      else ranges.push([first, last]);
    }
  }
  return ranges;
}
