// A label without what only points elsewhere: footnote marks, and the unit, which has a field of its own.
import { findLabelUnit, IN_WORDS, isPercentage, isUnit } from '../meaning/words/units';
import { listNoteDigits } from '../meaning/words/captions';
import { compile } from '../meaning/words/patterns';
import { PER } from '../meaning/words/scales';
import { memoize } from '../memoize';

const NUMBERS = '\\d\\d?(?:, ?\\d\\d?)*';
const MARK = new RegExp(
  [
    `(?=\\d)(?<![\\d/])${NUMBERS}/(?=$|[ ,)])`, // Output 1/
    '(?<=\\p{L} )/\\d$|(?<= )[a-z]/$', // Output /1, Output a/
    `\\\\${NUMBERS}\\\\`, // Output\1\
    `(?<!\\d)\\((?:${NUMBERS}|[¹²³⁰-⁹]+|\\*+)\\)|(?<=\\d{4} ?)\\(${NUMBERS}\\)`, // Trade (2)
    '(?<![a-z])\\([a-z](?:, ?[a-z])*\\)|(?<=[a-z])\\([a-rt-z]\\)', // Trade (a), but not Name(s)
    `\\[(?:[Nn]otes? ?[\\d, ]+|${NUMBERS}|[a-z])\\]`, // Trade [note 2]
    '(?=\\d\\d?\\))(?<!\\([^)]*)(?<=\\D |\\p{L}|\\d{4} ?)(?:\\d\\d?\\) ?)+$', // Handel 2)
    '[（(]?[※注] ?\\d\\d?[)）]?|※',
    '[¹²³⁰-⁹](?<!(?:(?<!\\p{L})[kcd]?m|\\bft).)[¹²³⁰-⁹,⁾]*', // not m²
    '^[*†‡]+|[*†‡]+(?=$| ?[(,])',
  ].join('|'),
  'gu',
);
const MAY_HAVE_MARK = /\d[/\\)]| \/\d|\/$|[(,] ?[a-z]\)|[\]※注*†‡¹²³⁰-⁹]/;

/** Closes the gaps that are left where something was taken out of a label. */
export const tidyLabel = (text: string): string =>
  text
    .replace(/(?: in )?[([（【〔][\s,;]*[)\]）】〕]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/(?<=[([（])[ ,;]+|[ ,;]+(?=[)\]）])| (?=,)|,(?= ?[,(])/g, '')
    .replace(/^(?:[ ,;:/_|–—]|[.-](?!\d))+|(?:[ ,;:/_|–—-]| \.)+$/g, '');

export function removeMarks(text: string): string {
  const rest = MAY_HAVE_MARK.test(text) ? text.replace(MARK, ' ') : text;
  return rest === text ? text : tidyLabel(rest);
}

/** Matches the digits that end a label and are the marks of footnotes. Undefined for a table that has no such notes. */
export type NoteDigits = RegExp | undefined;

const MAX_KNOWN_DIGIT_SETS = 100;

const compileNoteDigits = memoize(
  MAX_KNOWN_DIGIT_SETS,
  (digits): RegExp =>
    new RegExp(`(?<=\\p{Ll}{3}|\\)|^(?:19|20)\\d\\d(?:[-/]\\d\\d)? ?)[${digits}](?:, ?[${digits}])*$`, 'u'),
);

/** A raised digit is a plain one in a cell's text: `Coast1`, `20192`. It is a mark if one of the `notes` starts with it. */
export function findNoteDigits(notes: string[]): NoteDigits {
  const digits = listNoteDigits(notes);
  return digits === '' ? undefined : compileNoteDigits(digits);
}

export const removeNoteDigits = (text: string, digits: NoteDigits): string =>
  digits && /\d$/.test(text) ? text.replace(digits, '').trimEnd() : text;

/** Keeps the marks that may be the status of a period, such as `(p)`. */
export function removeNumberedMarks(text: string, digits: NoteDigits): string {
  const rest = MAY_HAVE_MARK.test(text)
    ? tidyLabel(text.replace(MARK, (mark) => (/^\W*[a-z*†]+\W*$/.test(mark) ? mark : ' ')))
    : text;
  return removeNoteDigits(rest, digits);
}

const BEFORE_UNIT = compile(`(?:^| |(?<=[(,[（]))(?:${IN_WORDS}|units? ?[:：]|[単单]位 ?[:：]?) ?$`);

/** Takes out a unit that is set apart, at the end or in brackets. `Debt (% of GDP)` and `Price per kg` need theirs. */
export function removeUnit(text: string, unit: string): string {
  const start = text.lastIndexOf(unit);
  const after = text.slice(start + unit.length);
  const saysMore = isPercentage(unit) ? !isUnit(unit) : after === '' && PER.exec(unit)?.index === 0;
  // `Output` does not end in the unit `t`.
  const isInWord = /^[\p{Lu}\p{Ll}]{2}$/u.test(text.slice(start - 1, start + 1));
  if (start < 0 || saysMore || isInWord || !/^\.?(?:[ –—-]*$|[)\]）】〕,;])/.test(after)) return text;
  return tidyLabel(text.slice(0, start).replace(BEFORE_UNIT, '') + after.replace(/^\./, ''));
}

/** A label without its unit and footnote marks: `Sales (£ thousand) 1/` gives `Sales`. */
export function cleanLabel(text: string): string {
  const unit = findLabelUnit(text) ?? findLabelUnit(removeMarks(text));
  return removeMarks(unit === undefined ? text : removeUnit(removeMarks(text), unit));
}
