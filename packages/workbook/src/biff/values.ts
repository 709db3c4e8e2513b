// What xls and xlsb, the two binary formats, spell alike.
import type { CellStyle } from '../grid/style';
import type { RunFont } from '../text-runs';
import { CellType, type CellWriter } from '../xlsx/cell-writer';

const ERRORS = new Map([
  [0x00, '#NULL!'],
  [0x07, '#DIV/0!'],
  [0x0f, '#VALUE!'],
  [0x17, '#REF!'],
  [0x1d, '#NAME?'],
  [0x24, '#NUM!'],
  [0x2a, '#N/A'],
  [0x2b, '#GETTING_DATA'],
]);

const ALIGNMENTS: Record<number, CellStyle['align']> = { 1: 'left', 2: 'center', 3: 'right', 6: 'across' };

/** The lightest weight of a font that counts as bold. */
export const BOLD_WEIGHT = 600;

const [ITALIC, STRUCK] = [0x02, 0x08];
const SUPERSCRIPT = 1;

/** A font, as a cell's style and as a run of rich text needs it. */
export interface BinaryFont extends RunFont {
  traits: Partial<CellStyle>;
}

/** [MS-XLS] 2.4.122 and [MS-XLSB] 2.4.659. A twip is a twentieth of a point. */
export function toFont(twips: number, flags: number, bold: boolean, script: number): BinaryFont {
  const struck = (flags & STRUCK) !== 0;
  return {
    traits: { bold, italic: (flags & ITALIC) !== 0, struck, fontSize: twips / 20 },
    struck,
    raised: script === SUPERSCRIPT,
  };
}

/** The alignment in the low three bits. */
export const readAlignment = (bits: number): CellStyle['align'] => ALIGNMENTS[bits & 7] ?? 'general';

const double = new DataView(new ArrayBuffer(8));

/** An RK number is a 30-bit integer or the high 30 bits of a double, and may count hundredths. */
export function decodeRk(rk: number): number {
  double.setUint32(0, rk & ~3);
  const number = rk & 2 ? rk >> 2 : double.getFloat64(0);
  return rk & 1 ? number / 100 : number;
}

export function writeError(writer: CellWriter, format: number, code: number): void {
  writer.content(CellType.Error, format, ERRORS.get(code) ?? '#VALUE!');
}

/** Excel has no infinity and no NaN, and shows them as an error. */
export function writeNumber(writer: CellWriter, format: number, number: number): void {
  if (Number.isFinite(number)) writer.number(CellType.Number, format, number);
  else writer.content(CellType.Error, format, '#NUM!');
}
