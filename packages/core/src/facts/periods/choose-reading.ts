// Some spellings have two readings. The labels beside them that have only one tell which is meant.
import { findMonth } from './month-names';
import type { Grain, PeriodParts } from './period';
import { type Reading, toYear } from './readings';

const LAST_QUARTER = 4;
const LAST_MONTH = 12;
const DAYS_IN_WEEK = 7;
const MAX_COMPARED_YEARS = 3;
/** From this day on, a date may be the end of its month. */
const SHORTEST_MONTH = 28;

const isSpan = ({ lastYear }: PeriodParts): boolean => lastYear !== undefined;

/** `2011-12` is a month beside `2011-11`, and `2004-06` a span beside `2010-13`. */
function areSpans(found: Reading[]): boolean | undefined {
  const digits = found.filter(({ isBare, parts }) => isBare && (parts.month ?? parts.lastYear) !== undefined);
  const plain = new Set(digits.filter(({ other }) => !other).map(({ parts }) => isSpan(parts)));
  if (plain.size === 1) return plain.has(true);
  return new Set(digits.map(({ parts }) => parts.year)).size < digits.length ? false : undefined;
}

/** `01/02/2024` starts with its day beside `13/02/2024`, and beside `08/02/2024`, a week later. */
function isDayFirst(texts: string[]): boolean | undefined {
  const dates = texts.flatMap((text) => {
    const [, first, second] = /(?<!\d)(\d\d?)[-/](\d\d?)[-/]\d/.exec(text) ?? [];
    return first ? { first: +first, second: +second! } : [];
  });
  const telling = dates.find(({ first, second }) => first > LAST_MONTH || second > LAST_MONTH);
  if (telling) return telling.first > LAST_MONTH;
  const [one, next] = dates;
  if (!one || !next) return undefined;
  const steps = [Math.abs(one.first - next.first), Math.abs(one.second - next.second)];
  return steps.includes(0) && steps.includes(DAYS_IN_WEEK) ? steps[0] === DAYS_IN_WEEK : undefined;
}

/** `Jan 24, Feb 24, Mar 24` are months of one year, unless the number is a day on which a month starts or ends. */
function areShortYears(found: Reading[], findYear?: () => number | undefined): boolean {
  const dates = found.filter(({ other, parts }) => other && parts.year === undefined).map(({ parts }) => parts);
  const count = (part: 'month' | 'day'): number => new Set(dates.map((date) => date[part])).size;
  if (count('month') > count('day')) return dates.every(({ day }) => day! > 1 && day! < SHORTEST_MONTH);
  // `Mar 23` and `Mar 24` are years in a table of 2024.
  if (dates.length === 0 || count('day') > MAX_COMPARED_YEARS || found.some(({ parts }) => parts.year && parts.day))
    return false;
  const latest = 2000 + Math.max(...dates.map(({ day }) => day!));
  return found.some(({ parts }) => parts.year === latest) || (count('day') > 1 && findYear?.() === latest);
}

const SHORT_SPAN = /^(\d\d)\/(\d\d)(?!\/?\d)/;
/** `38/39` is more likely a size. */
const LATEST_SHORT_YEAR = 35;

/** The years of `1998, 99, 2000, 01`, if each pair of digits is that of the year after the one before it. */
function completeYears(texts: string[]): Map<string, string> | undefined {
  const years = new Map<string, string>();
  let year = NaN;
  for (const text of texts) {
    if (/^(?:19|20)\d\d$/.test(text)) year = +text;
    // A number drops its zero. But `2000, 1, 2` are more often quarters.
    else if (text.padStart(years.size > 0 || +text > LAST_QUARTER ? 2 : 0, '0') === String(year + 1).slice(2))
      years.set(text, String(++year));
    else if (/^\d+$/.test(text)) return undefined;
  }
  return years.size > 1 ? years : undefined;
}

/**
 * Gives a function that respells the labels of a level, if some need it. `2024.1` is October beside `2024.09`, since a
 * number drops its last zero, and January beside `2024.10`. Beside `Feb.`, the digit of `Mar.3` is a footnote's, and no
 * day. Headers such as `22/23` are years if each is one year long, and so are `H30` and `R2` in each other's company.
 * `03/24, 04/24, 05/24` are months, and `Sales2023, Sales2024` have years.
 * `2024.3` is a quarter where none comes after the fourth, and `2024-03` a week under that header.
 */
export function createRespeller(
  texts: string[],
  isItems: boolean,
  grain: Grain | undefined,
): ((text: string) => string) | undefined {
  if (grain === 'week') return (text) => text.replace(/^((?:19|20)\d\d)[-/._ ]?(\d\d)$/, '$1W$2');
  const years = (grain ?? 'year') === 'year' ? completeYears(texts) : undefined;
  if (years) return (text) => years.get(text) ?? text;
  const lines = texts.join('\n');
  const month = /^\d{4}\.(0\d|10)$/m.exec(lines)?.[1];
  if (month) return (text) => text.replace(/(?<=^\d{4}\.)\d$/, month === '10' ? '0$&' : '$&0');
  if (grain && /^\d{4}\.?4$/m.test(lines) && !/^\d{4}\.?[05-9]$/m.test(lines))
    return (text) => text.replace(/^(\d{4})\.?([1-4])$/, '$1Q$2');
  if (!isItems && /^\d\d\/\d\d/m.test(lines)) {
    const spans = texts.map((text) => SHORT_SPAN.exec(text)).filter((span) => span !== null);
    const areYears = spans.every(([, first, last]) => +last! === +first! + 1 && +last! <= LATEST_SHORT_YEAR);
    if (spans.length > 1 && areYears) return (text) => text.replace(SHORT_SPAN, '20$&');
    const areMonths = spans.every(([, month, year]) => +month! <= LAST_MONTH && +year! > LAST_MONTH);
    const yearCount = new Set(spans.map(([, , year]) => year)).size;
    if (areMonths && yearCount < new Set(spans.map(([, month]) => month)).size && spans.length > 2)
      return (text) => text.replace(SHORT_SPAN, (_, month: string, year: string) => `${toYear(year)}-${month}`);
  }
  if (!isItems && /^([^\d\n]*[a-z])(?:19|20)\d\d\n(?:.*\n)*\1(?:19|20)\d\d$/im.test(lines))
    return (text) => text.replace(/^[a-z](?=\d{4}$)/i, '').replace(/(?<=[a-z])(?=\d{4}$)/i, ' ');
  if (/^(?:H[1-3]\d|R元)$/m.test(lines) && /^R/m.test(lines))
    return (text) => text.replace(/^[SHR](?:\d\d?|元)$/, '$&年');
  if (!/^\D{3,10}\d$/m.test(lines)) return undefined;
  const isMonth = (text: string): boolean => findMonth(text) !== undefined;
  const isMarked = (text: string): boolean => /\d$/.test(text) && isMonth(text.slice(0, -1));
  return texts.some(isMarked) && texts.some(isMonth)
    ? (text) => (isMarked(text) ? text.slice(0, -1) : text)
    : undefined;
}

/** Gives the reading that a level's labels speak for, or nothing where a date's order stays open. */
export function createReadingChooser(
  texts: string[],
  found: Reading[],
  findYear?: () => number | undefined,
): (reading: Reading) => PeriodParts | undefined {
  if (!found.some(({ other }) => other)) return ({ parts, isAmbiguous }) => (isAmbiguous ? undefined : parts);
  const [spans, dayFirst, shortYears] = [areSpans(found), isDayFirst(texts), areShortYears(found, findYear)];
  return ({ parts, other, isAmbiguous, isBare }) => {
    if (!other) return parts;
    if (isAmbiguous) return dayFirst === undefined ? undefined : dayFirst ? parts : other;
    return (isBare ? isSpan(other) === spans : shortYears) ? other : parts;
  };
}
