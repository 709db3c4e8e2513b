import { LETTERS, SIGNS } from './flags';

const FLAG_AFTER = new RegExp(
  String.raw`^(.*?[\d%)])(?:\s?(${SIGNS})|\s+(${LETTERS})|((?<=[.,]\d+)[epr]|(?<=[.,]\d+|\d{3})[EPR]))$`,
  'u',
);
const FLAG_BEFORE = /^(?:([*†‡※]{1,3}|\([epr]\))\s?|([eprEPR])\s+|([epr])(?=\d+[.,]\d))(-?\d.*)$/;
/** A footnote's number where few cells have one. Where most do, it is a second figure, such as a rank or an error. */
const NOTE_AFTER = /^(.*\d%?) ?(\(\d\d?\))$/;
const POWER = /(?:^|[^\d.,])(?:10|2)[⁰¹²³⁴-⁹]+$/;

export const endsInNote = (text: string): boolean => NOTE_AFTER.test(text);

/** A text without its flag, and the flag if it has one. Whether the rest is a number is up to its column. */
export function splitFlag(text: string, mayHaveNote: boolean): [rest: string, flag: string | undefined] {
  if (POWER.test(text)) return [text, undefined];
  const after = FLAG_AFTER.exec(text) ?? (mayHaveNote ? NOTE_AFTER.exec(text) : null);
  if (after) return [after[1]!, after[2] ?? after[3] ?? after[4]];
  const before = FLAG_BEFORE.exec(text);
  return before ? [before[4]!, before[1] ?? before[2] ?? before[3]] : [text, undefined];
}
