import type { CodePointRange } from '@eparse/adapter-kit/internal';

/** The last code points of one, two and three bytes. */
const LENGTH_ENDS = [0x7f, 0x7ff, 0xffff];

/** Where to cut a range so that each byte of its characters varies on its own; undefined if they already do. */
function findCut([first, last]: CodePointRange): number | undefined {
  const end = LENGTH_ENDS.find((end) => first <= end && end < last);
  if (end !== undefined || last <= LENGTH_ENDS[0]!) return end;
  for (const tail of [0x3f, 0xfff, 0x3ffff]) {
    if ((first | tail) === (last | tail)) break;
    if ((first & tail) !== 0) return first | tail;
    if ((last & tail) !== tail) return (last & ~tail) - 1;
  }
  return undefined;
}

/** A range of characters as sequences of ranges of UTF-8 bytes. */
export function toByteSequences(range: CodePointRange): CodePointRange[][] {
  const cut = findCut(range);
  if (cut !== undefined) return [...toByteSequences([range[0], cut]), ...toByteSequences([cut + 1, range[1]])];
  const [first, last] = range.map((codePoint) => Buffer.from(String.fromCodePoint(codePoint)));
  return [Array.from(first!, (byte, index): CodePointRange => [byte, last![index]!])];
}
