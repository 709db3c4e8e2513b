// Hot loops read four bytes as one little-endian number, and test them all at once.

const EACH_BYTE = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;

export const viewAsWords = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);

/** Four ASCII characters as a word. */
export const word = (text: string): number =>
  [...text].reduceRight((sum, character) => (sum << 8) | character.charCodeAt(0), 0);

export const fourTimes = (byte: number): number => Math.imul(byte, EACH_BYTE);

/** Sets the high bit of the first byte that is below those of `limits`, which borrows when they are subtracted. */
export const flagBelow = (four: number, limits: number): number => (four - limits) & ~four & HIGH_BITS;

/** Sets the high bit of the first byte that equals those of `wanted`. */
export const flagEqual = (four: number, wanted: number): number => flagBelow(four ^ wanted, EACH_BYTE);

/** The number of bytes before the first flag, or 4 if there is none. */
export const bytesBefore = (flags: number): number => (32 - Math.clz32(~flags & (flags - 1))) >> 3;
