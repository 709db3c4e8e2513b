// What one text says of a period: its mentions put together, and the label that is left without them.
import { memoize } from '../../memoize';
import { removeMarks, tidyLabel } from '../labels';
import { findMentions, type Mention } from './mentions';
import {
  agrees,
  alter,
  combine,
  daysIn,
  hasPartOfYear,
  isFiscal,
  NO_PARTS,
  overlap,
  type Period,
  type PeriodParts,
  toParts,
  toPeriod,
} from './period';
import type { Reading } from './readings';
import { findRelative } from './relative';
import {
  AFTER_NO_YEAR,
  AFTER_OTHER_PERIOD,
  BEFORE_NO_YEAR,
  BEFORE_OTHER_PERIOD,
  BETWEEN_ENDS,
  BETWEEN_PARTS,
  CHANGE,
  LEAD_IN,
  LEAD_OUT,
  STATUS,
  STATUS_HEADER,
} from './words';

export interface PeriodText extends Reading {
  /** The text without the period. */
  rest: string;
  /** The text without the year alone, for where the other parts do not narrow it. */
  restWithParts: string;
}

/** The text names several periods: `2023 and 2024`. */
export const SEVERAL = 'several';

const MAX_KNOWN_TEXTS = 10_000;
/** A longer text is prose, in which a date may stand for any reason. */
export const MAX_TEXT_LENGTH = 300;

/** That of `Jan–Feb 24` or `9M24`, which the months have taken with them. */
const SHORT_YEAR = /(?<=^\D+[-–]\D+)[ '’/-]+\d\d$|(?<=^\d\d?M)[ '’]?\d+$/;
const ASIDE = / ?[(（][^()（）]*\d[^()（）]*[)）]|,? Stand:.*/;

/** Mentions that follow each other and state different parts. */
interface Phrase extends Mention {
  mentions: Mention[];
}

function joinMentions(text: string, mentions: Mention[]): Phrase[] {
  const phrases: Phrase[] = [];
  for (const mention of mentions) {
    const last = phrases.at(-1);
    if (last && !overlap(last.parts, mention.parts) && BETWEEN_PARTS.test(text.slice(last.end, mention.start))) {
      const isFirstInDoubt = last.other && mention.parts.year === undefined;
      last.other = isFirstInDoubt ? combine(last.other!, mention.parts) : undefined;
      last.parts = combine(last.parts, mention.parts);
      last.isAmbiguous ||= mention.isAmbiguous;
      last.isBare = false;
      last.end = mention.end;
      last.mentions.push(mention);
    } else phrases.push({ ...mention, mentions: [mention] });
  }
  return phrases;
}

/** The period from the start of `first` to the end of `last`, if it is one of whole months or years. */
function joinEnds(first: PeriodParts, last: PeriodParts): PeriodParts | undefined {
  // In `Q4 2022/23 (Jan–Mar 2023)`, the first month has joined the fiscal year before it.
  const firstYear = first.lastYear && first.month && last.year && !last.lastYear ? undefined : first.year;
  const [year = last.year, lastYear = year] = [firstYear, last.lastYear ?? last.year];
  const years = year === undefined ? {} : lastYear! > year ? { year, lastYear } : { year };
  if (lastYear! < year! || (first.year && first.year === last.year && !first.day && last.month! < first.month!))
    return undefined;
  if (first.month === undefined || last.month === undefined)
    return years.lastYear === undefined ? (year === undefined ? undefined : years) : years;
  // One month in two languages: `Ocak - January`.
  if (first.month === last.month && !(first.day ?? last.day ?? years.lastYear)) return combine(first, last);
  const isWholeMonths = (first.day ?? 1) === 1 && (last.day ?? 31) >= daysIn(lastYear ?? 2001, last.month);
  const months = ((last.month - first.month + 12) % 12) + (first.months ?? 1);
  // A week, or any run of days but a whole year, is known by its last day. But `Jul 02 - Jun 03` are months.
  const isYearLong = months === 1 && years.lastYear === year! + 1 && Math.abs(first.day! - last.day!) <= 1;
  const areDays = first.day && last.day && (year ?? months <= 2);
  if (first.week ?? (areDays && !isWholeMonths && !isYearLong)) return alter(last, { year: lastYear });
  return isWholeMonths && (years.lastYear ?? 0) <= (year ?? 0) + 1 ? { ...years, month: last.month, months } : years;
}

/** `April 2024 – May 2024` may lead from one month to another. A quarter or a year so written is a period of its own. */
export const isBetweenMonths = ({ months }: PeriodParts, text: string): boolean =>
  months !== undefined && months !== 3 && months !== 12 && /\d{4}\D+\d{4}/.test(text);

function joinRanges(text: string, phrases: Phrase[]): Phrase[] {
  const joined: Phrase[] = [];
  for (const phrase of phrases) {
    const last = joined.at(-1);
    const isRange = last && BETWEEN_ENDS.test(text.slice(last.end, phrase.start));
    // In `Jan–Mar 23` the number is no day.
    const parts = isRange
      ? joinEnds(last.parts, (last.parts.month && !last.parts.day && phrase.other) || phrase.parts)
      : undefined;
    // The change from one month to another is that of the later.
    if (last && parts && isBetweenMonths(parts, text) && CHANGE.test(text)) joined[joined.length - 1] = phrase;
    else if (last && parts) {
      Object.assign(last, { parts: toParts(parts), other: undefined, isAmbiguous: false, end: phrase.end });
      last.mentions.push(...phrase.mentions);
    } else joined.push(phrase);
  }
  return joined;
}

/** Not an index's base, a period to compare with, a code or an amount. */
function isOwnPeriod(text: string, { start, end, isBare }: Phrase): boolean {
  const before = text.slice(0, start);
  const after = text.slice(end);
  if (BEFORE_OTHER_PERIOD.test(before) || AFTER_OTHER_PERIOD.test(after)) return false;
  // `Q1. How did you travel?`
  if (start === 0 && /^q\d$/i.test(text.slice(0, end)) && after.includes('?')) return false;
  // `Table H108` is not the first half of 2008.
  if (!isBare) return !/^[a-z]\d{1,3}$/i.test(text.slice(start, end)) || !BEFORE_NO_YEAR.test(before);
  const isInCode = /[A-Z\d]-$|\d_$/.test(before) || /^-[A-Z\d]/.test(after);
  return !isInCode && !BEFORE_NO_YEAR.test(before) && !AFTER_NO_YEAR.test(after);
}

function remove(text: string, spans: { start: number; end: number }[]): string {
  let rest = text;
  for (const { start, end } of spans.toReversed()) {
    // A bracket may open inside the period: `Week 1 (5 January 2024)`.
    const closes = rest[end] === ')' && /\([^)]*$/.test(rest.slice(start, end));
    rest = `${rest.slice(0, start).replace(LEAD_IN, '')} ${rest.slice(end + Number(closes)).replace(LEAD_OUT, '')}`;
  }
  return tidyLabel(rest);
}

/** A lone word such as `may` or `set` in a longer text, beside a period that has its year, is no month. */
const isStrayWord = (text: string, { parts, start }: Phrase): boolean =>
  parts.month !== undefined && !(parts.year ?? parts.day ?? parts.months) && /^\p{Ll}/u.test(text[start]!);

/** Of `Q3 2023/24 (October to December 2023)` or `令和5年度 6年4月`, the months say more. Not so of a forecast for `2023/24`. */
function findCalendarPhrase(phrases: Phrase[]): Phrase | undefined {
  const hasQuarter = phrases.some(({ mentions }) => mentions.some(({ parts }) => parts.quarter));
  const fiscal = phrases.find(({ parts }) => (hasQuarter ? isFiscal(parts) : parts.fiscal === 'starts'));
  return fiscal && phrases.find(({ parts }) => parts.year && parts.month && !isFiscal(parts));
}

export const toPeriodText = (
  parts: PeriodParts,
  rest: string,
  restWithParts: string,
  reading?: Partial<Reading>,
): PeriodText => ({
  parts,
  other: reading?.other,
  isAmbiguous: reading?.isAmbiguous ?? false,
  isBare: reading?.isBare ?? false,
  rest,
  restWithParts,
});

function read(text: string): PeriodText | typeof SEVERAL | undefined {
  // `FY23A` is actual, beside an estimated `FY24E`.
  const actual = /\D\d\dA$/.test(text) ? read(text.slice(0, -1)) : undefined;
  if (typeof actual === 'object' && actual.rest === '')
    return withStatus(alter(actual.parts, { status: 'A' }), '', '', actual);
  const mentions = text.length > MAX_TEXT_LENGTH ? [] : findMentions(text);
  const [only] = mentions;
  if (!only) return undefined;
  if (only.end - only.start === text.length)
    return toPeriodText(
      only.parts,
      '',
      hasPartOfYear(only.parts) || !only.parts.year ? text.replace(SHORT_YEAR, '') : '',
      only,
    );
  const all = joinRanges(text, joinMentions(text, mentions)).filter((phrase) => isOwnPeriod(text, phrase));
  const phrases = all.length > 1 ? all.filter((phrase) => !isStrayWord(text, phrase)) : all;
  const [first] = phrases;
  if (!first) return undefined;
  const parts = phrases.reduce((joined, phrase) => combine(joined, phrase.parts), NO_PARTS);
  const rest = remove(text, phrases);
  if (mentions.length === 1 && !hasPartOfYear(parts) && parts.year) return withStatus(parts, rest, rest, first);
  const years = phrases.flatMap(({ mentions }) => mentions).filter((mention) => mention.parts.year !== undefined);
  const yearless = years.every(({ parts }) => parts.month === undefined) ? remove(text, years) : text;
  const restWithParts = parts.year ? yearless.replace(SHORT_YEAR, '') : yearless;
  const calendar = phrases.length === 2 ? findCalendarPhrase(phrases) : undefined;
  if (calendar) return toPeriodText(calendar.parts, rest, text);
  const fits = ({ parts: own }: Phrase): boolean =>
    agrees(parts, own) &&
    (own.year ?? parts.year) === parts.year &&
    (own.month === undefined || own.months === parts.months);
  if (phrases.every(fits)) {
    const other = phrases.length === 1 ? first.other : undefined;
    const isBare = phrases.every(({ isBare }) => isBare);
    return withStatus(parts, rest, restWithParts, { other, isAmbiguous: first.isAmbiguous, isBare });
  }
  // `Tax year 2020 (filing year 2021)`
  const main = ASIDE.test(text) ? read(text.replace(ASIDE, '')) : undefined;
  if (typeof main === 'object' && main.parts.year) return toPeriodText(main.parts, rest, text, main);
  // Of `May 2024 and January to May 2024`, only the year is sure.
  if (new Set(years.map(({ parts }) => parts.year)).size === 1)
    return toPeriodText(toParts({ year: parts.year }), restWithParts, restWithParts);
  // `Earnings of the class of 2004: 2006`
  const last = phrases.at(-1)!;
  const isSetApart = last.end === text.length && /: [^\d:]*$/.test(text.slice(phrases.at(-2)?.end, last.start));
  return isSetApart ? toPeriodText(last.parts, remove(text, [last]), text, last) : SEVERAL;
}

/** If no more is left of the label than `Proj.` or `(p)`, that is the status of its period. */
function withStatus(parts: PeriodParts, rest: string, restWithParts: string, reading: Partial<Reading>): PeriodText {
  const status = (STATUS.exec(rest) ?? STATUS.exec(removeMarks(rest)))?.[1];
  if (status === undefined) return toPeriodText(parts, rest, restWithParts, reading);
  const other = reading.other && alter(reading.other, { status });
  return toPeriodText(alter(parts, { status }), '', restWithParts, { ...reading, other });
}

export const readPeriodText = memoize(MAX_KNOWN_TEXTS, read);

/** A label that is a period and nothing else. */
export const whole = (parts: PeriodParts, text: string): PeriodText =>
  toPeriodText(toParts(parts), '', parts.year === undefined ? text : '');

/** What a label states without those around it. */
export const readAlone = memoize(MAX_KNOWN_TEXTS, (text: string): PeriodText | undefined => {
  const found = read(text);
  if (found) return found === SEVERAL ? undefined : found;
  const status = STATUS_HEADER.exec(text)?.[1];
  if (status !== undefined) return whole({ status }, text);
  const relative = text.length <= MAX_TEXT_LENGTH ? findRelative(text) : undefined;
  return relative && toPeriodText(relative.parts, tidyLabel(relative.rest), text);
});

/** The period that a text states, with its year. */
export function findPeriod(text: string): Period | null {
  const found = readPeriodText(text);
  return found === SEVERAL || found?.parts.year === undefined || found.isAmbiguous ? null : toPeriod(found.parts);
}

/** A text without its period, or without the parts of one: `Budget 2025` gives `Budget`, and `Q3` nothing. */
export function stripPeriod(text: string): string {
  const found = readPeriodText(text);
  if (found === SEVERAL) return remove(text, joinMentions(text, findMentions(text)));
  return found?.rest ?? text;
}

/** Replaces each period in a text, its own or not, and each part of one that stands alone. */
export const replacePeriods = (text: string, replace: (period: string) => string): string =>
  joinMentions(text, findMentions(text)).reduceRight(
    (rest, { start, end }) => rest.slice(0, start) + replace(text.slice(start, end)) + rest.slice(end),
    text,
  );
