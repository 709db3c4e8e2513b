// A period is found in any spelling, since both the query's and the table's are compared by their parts.
import { memoize, type PeriodParts, readPeriodText } from '@eparse/core/internal';
import { DAY } from '@eparse/workbook/internal';
import { wordTerm } from './terms';

const PARTS = ['year', 'lastYear', 'half', 'quarter', 'month', 'week', 'day'] as const;

/** A date as records and labels spell it, perhaps with its time. */
const DATE = /^(\d{4}-\d\d-\d\d)(?:[ T][\d:.]+)?$/;
const FACT_PERIOD = /^(\d{4})(?:\/(\d{4})|-H(\d)|-Q(\d)|-W(\d+)|-(\d\d)(?:-(\d\d))?)?/;

/** The one period that a text states, perhaps without its year, and the text without it. */
export function readPeriod(text: string): { parts: PeriodParts; rest: string } | undefined {
  const found = readPeriodText(text.replace(DATE, '$1'));
  return typeof found === 'object' ? found : undefined;
}

/** Reads a period as facts spell it, which is far quicker than reading any spelling. */
export function readFactPeriod(period: string): PeriodParts {
  const match = FACT_PERIOD.exec(period);
  const at = (group: number): number | undefined => (match?.[group] ? Number(match[group]) : undefined);
  return { year: at(1), lastYear: at(2), half: at(3), quarter: at(4), week: at(5), month: at(6), day: at(7) };
}

/** Whether a period has all that was asked for: `30 Sep 2021` does for `September 2021`, and `2021-Q3` for `Q3`. */
export const isWithin = (stated: PeriodParts, asked: PeriodParts): boolean =>
  PARTS.every((part) => asked[part] === undefined || asked[part] === stated[part]);

export function statesPeriod(text: string, asked: PeriodParts): boolean {
  // Most texts lack even the year's last digits, and reading a period is slow.
  if (asked.year !== undefined && !text.includes(String(asked.year).slice(2))) return false;
  const stated = DATE.test(text) ? readFactPeriod(text) : readPeriod(text)?.parts;
  return stated !== undefined && isWithin(stated, asked);
}

/** Stands in the index for the part of its year that a period lies in. */
export function periodWord(parts: PeriodParts): string | undefined {
  const part = (['month', 'quarter', 'half', 'week'] as const).find((each) => parts[each] !== undefined);
  return part && `${part}${parts[part]}`;
}

/** The terms of a fact's period. A day has those of its month. */
export function listPeriodTerms(period: string): number[] {
  const parts = readFactPeriod(period);
  if (parts.year === undefined) return [];
  const word = periodWord(parts);
  return word === undefined ? [wordTerm(`${parts.year}`)] : [wordTerm(`${parts.year}`), wordTerm(word)];
}

const MAX_KNOWN_DAYS = 20_000;

/** The same for a day, counted from 1970. */
export const listDayTerms = memoize(MAX_KNOWN_DAYS, (day: number): number[] =>
  listPeriodTerms(new Date(day * DAY).toJSON() ?? ''),
);
