import { type Area, CellKind, forEachCell, type Grid } from '@eparse/workbook';

const CURRENCY_CODE_LENGTH = 3;

/**
 * Whether a text of the pool has a digit, and no more letters in a row than a currency's code has. A letter that runs
 * into a digit, as in `Q1` or `K-1042`, starts a name. It decodes nothing.
 */
export function mayBeNumber({ bytes, offsets }: Grid['texts'], text: number): boolean {
  let hasDigit = false;
  let letters = 0;
  for (let at = offsets[text]!, end = offsets[text + 1]!; at < end; at++) {
    const byte = bytes[at]!;
    // In UTF-8, a full-width digit is EF BC 90 to EF BC 99.
    const isWideDigit = byte === 0xbc && bytes[at - 1] === 0xef && bytes[at + 1]! >= 0x90 && bytes[at + 1]! <= 0x99;
    const isDigit = (byte >= 0x30 && byte <= 0x39) || isWideDigit;
    if (!hasDigit && letters > 0 && letters < CURRENCY_CODE_LENGTH && (isDigit || byte === 0x2d)) return false;
    hasDigit ||= isDigit;
    letters = (byte | 32) >= 0x61 && (byte | 32) <= 0x7a ? letters + 1 : 0;
    if (letters > CURRENCY_CODE_LENGTH) return false;
  }
  return hasDigit;
}

/** Whether such a text stands under a table's headers. */
export function mayHoldTextNumbers(grid: Grid, { area, headerRows }: { area: Area; headerRows: number }): boolean {
  let isFound = false;
  forEachCell(grid, { ...area, top: area.top + headerRows }, (cell) => {
    isFound ||= grid.kinds[cell] === CellKind.Text && mayBeNumber(grid.texts, grid.values[cell]!);
  });
  return isFound;
}
