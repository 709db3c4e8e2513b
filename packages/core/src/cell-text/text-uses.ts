// What a text may be in a column of values. Each text of a workbook is judged once.
import { type Grid, isPlaceholderText } from '@eparse/workbook/internal';
import { isSpacesText } from '../table/blank-text';

/** A `Letter` may stand for a withheld figure, as statisticians write `F` or `S`, but also for a size or a grade. */
export enum TextUse {
  Unknown,
  Word,
  Spaces,
  Letter,
  Placeholder,
  /** It may be a number, with or without a flag. */
  Digits,
  /** `3/`, `[3]` or `(3)` alone leaves the value to a footnote. */
  Footnote,
}

const CURRENCY_CODE_LENGTH = 3;
const MAX_FLAG_LETTERS = 4;
/** `e`, `p` and `r` */
const LEADING_FLAGS = [0x65, 0x70, 0x72];
const FOOTNOTE = /^(?:\d\d?[/)]|\[\d\d?\]|\(\d\d?\))$/;

/**
 * Whether a text of the pool has a digit, and no more letters in a row than a currency's code has. A letter that runs
 * into a digit, as in `Q1` or `K-1042`, starts a name. It decodes nothing.
 */
export function mayBeNumber({ bytes, offsets }: Grid['texts'], text: number): boolean {
  let hasDigit = false;
  let letters = 0;
  for (let at = offsets[text]!, end = offsets[text + 1]!; at < end; at++) {
    const byte = bytes[at]!;
    // What follows a square bracket is a flag: `[note 3]`.
    if (byte === 0x5b && hasDigit) return true;
    // In UTF-8, a full-width digit is EF BC 90 to EF BC 99.
    const isWideDigit = byte === 0xbc && bytes[at - 1] === 0xef && bytes[at + 1]! >= 0x90 && bytes[at + 1]! <= 0x99;
    const isDigit = (byte >= 0x30 && byte <= 0x39) || isWideDigit;
    const followsFlag = letters === 1 && LEADING_FLAGS.includes(bytes[at - 1]!);
    if (!hasDigit && letters > 0 && letters < CURRENCY_CODE_LENGTH && !followsFlag && (isDigit || byte === 0x2d))
      return false;
    hasDigit ||= isDigit;
    letters = (byte | 32) >= 0x61 && (byte | 32) <= 0x7a ? letters + 1 : 0;
    if (letters > (hasDigit ? MAX_FLAG_LETTERS : CURRENCY_CODE_LENGTH)) return false;
  }
  return hasDigit;
}

/** `text` is the pool's text at `index`, without its padding. */
export function findTextUse(texts: Grid['texts'], index: number, text: string): TextUse {
  if (mayBeNumber(texts, index)) return FOOTNOTE.test(text) ? TextUse.Footnote : TextUse.Digits;
  if (isSpacesText(text)) return TextUse.Spaces;
  if (isPlaceholderText(text)) return TextUse.Placeholder;
  return /^\p{L}$/u.test(text) ? TextUse.Letter : TextUse.Word;
}
