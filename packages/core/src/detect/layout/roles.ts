// Step 2. What a cell is to a reader, whatever its kind in the file: `1,204*` is a figure, and 2024 may be a heading.
import { CellKind, type Grid, holdsText, textOf } from '@eparse/workbook';

/** A `period` is a year or a date, which can head a column as well as fill one. A `mark` stands for a missing figure. */
export type Role = 'word' | 'figure' | 'period' | 'mark';

const YEAR = String.raw`(?:19|20)\d\d`;
const PERIOD = new RegExp(
  String.raw`^(?:${YEAR}(?:\s?[-–/]\s?\d{1,4}){0,2}(?:\s?\(\w\)|\*+)?|\d\d?[-./]\d\d?[-./](?:\d\d|${YEAR}))(?:[ T]\d\d?:\d\d\S*)?$`,
);
const FIGURE =
  /^[(<>≤≥~±*\s]*[-+−–]?\s?\p{Sc}?\s?-?[.,]?\p{Nd}[\p{Nd}\s.,'’]*(?:e[-+]?\d+)?[%‰\p{Sc})*†‡!\s]*(?:[[(][^\p{L}]*[\])])?$/iu;
const MARK = /^(?:[-–—−.…:*†‡#!?/_~·\s]+|\(?(?:x|n[./]?[acds]\.?|nan|null)\)?|\([a-z†‡—-]\))$/i;
const LONGEST_FIGURE = 40;
const LONGEST_LETTER_MARK = 5;

export const isYear = (value: number): boolean => value >= 1900 && value <= 2100 && Number.isInteger(value);

function roleOfText(grid: Grid, cell: number): Role {
  const { bytes, offsets } = grid.texts;
  const start = offsets[grid.values[cell]!]!;
  const length = offsets[grid.values[cell]! + 1]! - start;
  const letter = bytes[start]! | 0x20;
  if (length > (letter >= 0x61 && letter <= 0x7a ? LONGEST_LETTER_MARK : LONGEST_FIGURE)) return 'word';
  const text = textOf(grid, cell).trim();
  if (PERIOD.test(text)) return 'period';
  if (FIGURE.test(text)) return 'figure';
  return MARK.test(text) ? 'mark' : 'word';
}

export function roleOf(grid: Grid, cell: number): Role {
  switch (grid.kinds[cell]) {
    case CellKind.Text:
      return roleOfText(grid, cell);
    case CellKind.Number:
      return isYear(grid.values[cell]!) ? 'period' : 'figure';
    case CellKind.Date:
    case CellKind.Time:
      return 'period';
    case CellKind.Error:
      return 'mark';
    default:
      return 'figure';
  }
}

/** A cell's text without its padding, or its number as text. */
export const wordsOf = (grid: Grid, cell: number): string =>
  holdsText(grid.kinds[cell]!) ? textOf(grid, cell).trim() : String(grid.values[cell]);

const WIDE_CHARACTERS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

/** About as many Latin letters as say the same. */
export const lengthOf = (text: string): number => text.length + 1.5 * (text.match(WIDE_CHARACTERS)?.length ?? 0);

const LONGEST_LABEL = 60;
const SENTENCE = /\S\s+\S+\s+\S.*[.!?।؟]$|[。！]$/s;

/** Whether a text is a sentence or too long for a label. */
export const isProse = (text: string): boolean => lengthOf(text) > LONGEST_LABEL || SENTENCE.test(text);

/** `Source: ...`, `* ...`, `(1) ...`, `a) ...`: the ways in which notes start, in any language. */
const NOTE_START = /^(?:[^:：]{1,24}[:：](?!\d|\/)|[*†‡#©※¹²³⁴]|\.\.|[-–—]\s|[([]\w{1,2}[)\]]|\w{1,2}[)/]\s)/u;

export const startsNote = (text: string): boolean => NOTE_START.test(text);

export const isRemark = (text: string): boolean => startsNote(text) || isProse(text);
