import { type Grid, textOf } from '@eparse/workbook/internal';

/** The first bytes, in UTF-8, of ASCII spaces and of U+00A0, U+2000 to U+205F, U+3000 and U+FEFF. */
const STARTS_SPACE = new Uint8Array(256).fill(1, 0, 33);
for (const byte of [0xc2, 0xe2, 0xe3, 0xef]) STARTS_SPACE[byte] = 1;

export const isSpacesText = (text: string): boolean => /^[\s\u200b]*$/.test(text);

/** Whether a text cell holds only spaces. Few other texts have to be decoded to tell. */
export function isSpaces(grid: Grid, cell: number): boolean {
  const { bytes, offsets } = grid.texts;
  const text = grid.values[cell]! | 0;
  if (offsets[text] === offsets[text + 1]) return true;
  return STARTS_SPACE[bytes[offsets[text]!]!] === 1 && isSpacesText(textOf(grid, cell));
}
