// What one text says of a period: its mentions put together, and the label that is left without them.
import { memoize } from '../../memoize';
import { removeMarks, tidyLabel } from '../labels';
import { findMentions, type Mention, type Reading } from './mentions';
import { agrees, daysIn, hasPartOfYear, overlap, type Period, type PeriodParts, toPeriod } from './period';
import {
  AFTER_NO_YEAR,
  AFTER_OTHER_PERIOD,
  BEFORE_NO_YEAR,
  BEFORE_OTHER_PERIOD,
  BETWEEN_ENDS,
  BETWEEN_PARTS,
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
const MAX_TEXT_LENGTH = 300;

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
      last.other = isFirstInDoubt ? { ...last.other, ...mention.parts } : undefined;
      last.parts = { ...last.parts, ...mention.parts };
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
  const [year = last.year, lastYear = year] = [first.year, last.lastYear ?? last.year];
  const years = year === undefined ? {} : lastYear! > year ? { year, lastYear } : { year };
  if (lastYear! < year!) return undefined;
  if (first.month === undefined || last.month === undefined)
    return years.lastYear === undefined ? (year === undefined ? undefined : years) : years;
  if (first.week !== undefined) return { ...last, year: lastYear };
  const isWholeMonths = (first.day ?? 1) === 1 && (last.day ?? 31) >= daysIn(lastYear ?? 2001, last.month);
  const months = ((last.month - first.month + 12) % 12) + 1;
  return isWholeMonths && (years.lastYear ?? 0) <= (year ?? 0) + 1 ? { ...years, month: last.month, months } : years;
}

function joinRanges(text: string, phrases: Phrase[]): Phrase[] {
  const joined: Phrase[] = [];
  for (const phrase of phrases) {
    const last = joined.at(-1);
    const isRange = last && BETWEEN_ENDS.test(text.slice(last.end, phrase.start));
    const parts = isRange ? joinEnds(last.parts, phrase.parts) : undefined;
    if (last && parts) {
      const mentions = [...last.mentions, ...phrase.mentions];
      joined[joined.length - 1] = { parts, start: last.start, end: phrase.end, isBare: last.isBare, mentions };
    } else joined.push(phrase);
  }
  return joined;
}

/** Not an index's base, a period to compare with, a code or an amount. */
function isOwnPeriod(text: string, { start, end, isBare }: Phrase): boolean {
  const [before, after] = [text.slice(0, start), text.slice(end)];
  if (BEFORE_OTHER_PERIOD.test(before) || AFTER_OTHER_PERIOD.test(after)) return false;
  if (!isBare) return true;
  const isInCode = /[A-Z\d]-$|\d_$/.test(before) || /^-[A-Z\d]/.test(after);
  return !isInCode && !BEFORE_NO_YEAR.test(before) && !AFTER_NO_YEAR.test(after);
}

function remove(text: string, spans: { start: number; end: number }[]): string {
  let rest = text;
  for (const { start, end } of spans.toReversed())
    rest = `${rest.slice(0, start).replace(LEAD_IN, '')} ${rest.slice(end).replace(LEAD_OUT, '')}`;
  return tidyLabel(rest);
}

/** A lone word such as `may` or `set` in a longer text, beside a period that has its year, is no month. */
const isStrayWord = ({ parts }: Phrase): boolean => Object.keys(parts).join() === 'month';

function read(text: string): PeriodText | typeof SEVERAL | undefined {
  const mentions = text.length > MAX_TEXT_LENGTH ? [] : findMentions(text);
  if (mentions.length === 0) return undefined;
  if (mentions[0]!.end - mentions[0]!.start === text.length && mentions[0]!.parts.year !== undefined) {
    const { parts, other, isAmbiguous, isBare } = mentions[0]!;
    return { parts, other, isAmbiguous, isBare, rest: '', restWithParts: hasPartOfYear(parts) ? text : '' };
  }
  const all = joinRanges(text, joinMentions(text, mentions)).filter((phrase) => isOwnPeriod(text, phrase));
  const isCounted = (phrase: Phrase): boolean =>
    !isStrayWord(phrase) || /^\p{Lu}|^\P{L}/u.test(text.slice(phrase.start));
  const phrases = all.length > 1 ? all.filter(isCounted) : all;
  const [first] = phrases;
  if (!first) return undefined;
  const parts = Object.assign({}, ...phrases.map((phrase) => phrase.parts)) as PeriodParts;
  const years = phrases.flatMap(({ mentions }) => mentions).filter((mention) => mention.parts.year !== undefined);
  const restWithParts = years.every(({ parts }) => parts.month === undefined) ? remove(text, years) : text;
  const fits = ({ parts: own }: Phrase): boolean =>
    agrees(parts, own) &&
    (own.year ?? parts.year) === parts.year &&
    (own.month === undefined || own.months === parts.months);
  if (!phrases.every(fits)) {
    // Of `May 2024 and January to May 2024`, only the year is sure.
    const isOneYear = new Set(years.map(({ parts }) => parts.year)).size === 1;
    return isOneYear ? { parts: { year: parts.year }, rest: restWithParts, restWithParts } : SEVERAL;
  }
  const rest = remove(text, phrases);
  const status = (STATUS.exec(rest) ?? STATUS.exec(removeMarks(rest)))?.[1];
  const withStatus = (stated: PeriodParts): PeriodParts => (status === undefined ? stated : { ...stated, status });
  return {
    parts: withStatus(parts),
    other: phrases.length === 1 && first.other ? withStatus(first.other) : undefined,
    isAmbiguous: first.isAmbiguous,
    isBare: phrases.every(({ isBare }) => isBare),
    rest: status === undefined ? rest : '',
    restWithParts,
  };
}

export const readPeriodText = memoize(MAX_KNOWN_TEXTS, read);

/** A label that is a period and nothing else. */
export const whole = (parts: PeriodParts, text: string): PeriodText => ({
  parts,
  rest: '',
  restWithParts: parts.year === undefined ? text : '',
});

/** What a label states without those around it. */
export function readAlone(text: string): PeriodText | undefined {
  const found = readPeriodText(text);
  if (found) return found === SEVERAL ? undefined : found;
  const status = STATUS_HEADER.exec(text)?.[1];
  return status === undefined ? undefined : whole({ status }, text);
}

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
