// What a text may be in a column of values. Each text of a workbook is judged once.
import { type Area, cellFrom, CellKind, type Grid, isPlaceholderText, lineFrom, type Position } from '@eparse/workbook/internal';
import { isPlainlyWord } from '../../cell-text/grid-types';
import { getPoolCache, type PoolCache } from '../../cell-text/pool-cache';
import { isSpacesText } from '../../table/blank-text';

/** A `Letter` may stand for a withheld figure, as statisticians write `F` or `S`, but also for a size or a grade. */
export enum TextUse {
  Unknown,
  Word,
  Spaces,
  Letter,
  Placeholder,
  /** It may be a number, with or without a flag. */
  Digits,
  /** `3/` or `[3]` alone leaves the value to a footnote. */
  Footnote,
}

const CURRENCY_CODE_LENGTH = 3;
const FOOTNOTE = /^(?:\d\d?[/)]|\[\d\d?\])$/;

/**
 * Whether a text of the pool has a digit, and no more letters in a row than a currency's code has. A letter that runs
 * into a digit, as in `Q1` or `K-1042`, starts a name. It decodes nothing.
 */
function mayBeNumber({ bytes, offsets }: Grid['texts'], text: number): boolean {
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

function judgeText(grid: Grid, pool: PoolCache, cell: number): TextUse {
  const { texts } = grid;
  const index = grid.values[cell]! | 0;
  if (isPlainlyWord(texts, index)) return mayBeNumber(texts, index) ? TextUse.Digits : TextUse.Word;
  const text = pool.trimmedText(grid, cell);
  if (mayBeNumber(texts, index)) return FOOTNOTE.test(text) ? TextUse.Footnote : TextUse.Digits;
  if (isSpacesText(text)) return TextUse.Spaces;
  if (isPlaceholderText(text)) return TextUse.Placeholder;
  return /^\p{L}$/u.test(text) ? TextUse.Letter : TextUse.Word;
}

/** For a text or error cell. */
export const findTextUse = (grid: Grid, pool: PoolCache, cell: number): TextUse =>
  (pool.uses[grid.values[cell]! | 0] ||= judgeText(grid, pool, cell));

/** Its row and column are the grid's. */
export interface DigitCell extends Position {
  cell: number;
}

/** The texts of an area that may be numbers, in reading order. */
export function listDigitCells(grid: Grid, area: Area): DigitCell[] {
  const { rows, starts, columns, kinds } = grid;
  const pool = getPoolCache(grid);
  const found: DigitCell[] = [];
  const endLine = lineFrom(grid, area.bottom + 1);
  for (let line = lineFrom(grid, area.top); line < endLine; line++) {
    const end = starts[line + 1]!;
    for (let cell = cellFrom(grid, line, area.left); cell < end && columns[cell]! <= area.right; cell++)
      if (kinds[cell] === CellKind.Text && findTextUse(grid, pool, cell) >= TextUse.Digits)
        found.push({ cell, row: rows[line]!, column: columns[cell]! });
  }
  return found;
}
