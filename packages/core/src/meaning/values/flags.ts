// The marks that statisticians and accountants put on a number: `95.3 *`, `42.8 b`, `1,204 (p)`, `7.5 1/`.

const SIGNS = String.raw`[*†‡§#!]{1,4}|\(?[⁰¹²³⁴-⁹ᵃ-ᶻʳ⁽⁾]{1,4}\)?`;
const BRACKETED = String.raw`\(\p{L}\)|\(\*+\)|\[\p{L}{1,3}\]|\[(?:\p{L}+ ?)?\d\d?\]`;
/** The letters for provisional, revised, estimated and the like. `k`, `m`, `g`, `t` and `l` are scales and units. */
const LETTERS = '(?=[bdepru]{2})b?d?e?p?r?u?|[abcdefinpqrsuvz]|[EPR]';
const FOOTNOTE = String.raw`(?:\d\d?|[a-z])[/)]`;

/** In a cell of its own, a flag may also be a grade of quality. */
const FLAG = new RegExp(`^(?:${SIGNS}|${BRACKETED}|${LETTERS}|${FOOTNOTE}|[A-F])$`, 'u');
const FLAG_AFTER = new RegExp(
  String.raw`^(.*?[\d%)])(?:\s?(${SIGNS}|${BRACKETED})|\s+(${LETTERS}|${FOOTNOTE})|(?<=[.,]\d+)([eprEPR]))$`,
  'u',
);
const FLAG_BEFORE = /^(?:([*†‡]{1,3})\s?|([eprEPR])\s+)(-?\d.*)$/;
/** A footnote's number where few cells have one. Where most do, it is a second figure, such as a rank or an error. */
const NOTE_AFTER = /^(.*\d%?) ?(\(\d\d?\))$/;
const POWER = /(?:^|[^\d.,])(?:10|2)[⁰¹²³⁴-⁹]+$/;

export const endsInNote = (text: string): boolean => NOTE_AFTER.test(text);

export const isFlag = (text: string): boolean => FLAG.test(text);

/** A text without its flag, and the flag if it has one. Whether the rest is a number is up to its column. */
export function splitFlag(text: string, mayHaveNote: boolean): [rest: string, flag: string | undefined] {
  if (POWER.test(text)) return [text, undefined];
  const after = FLAG_AFTER.exec(text) ?? (mayHaveNote ? NOTE_AFTER.exec(text) : null);
  if (after) return [after[1]!, after[2] ?? after[3] ?? after[4]];
  const before = FLAG_BEFORE.exec(text);
  return before ? [before[3]!, before[1] ?? before[2]] : [text, undefined];
}
