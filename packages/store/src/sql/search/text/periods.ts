// A period is found in any spelling, since both the query's and the table's are compared by their parts.
import { memoize, type PeriodParts, readPeriodText } from '@eparse/core/internal';
import { wordTerm } from './terms';

const PARTS = ['year', 'lastYear', 'half', 'quarter', 'month', 'week', 'day'] as const;

/** The time of day in a date's record. */
const TIME = /(?<=^\d{4}-\d\d-\d\d)[ T][\d:.]+$/;

/** The one period that a text states, perhaps without its year, and the text without it. */
export function readPeriod(text: string): { parts: PeriodParts; rest: string } | undefined {
  const found = readPeriodText(text.replace(TIME, ''));
  return typeof found === 'object' ? found : undefined;
}

/** Whether a text states all that was asked for: `30 Sep 2021` does for `September 2021`, and `2021-Q3` for `Q3`. */
export function statesPeriod(text: string, asked: PeriodParts): boolean {
  // Most texts lack even the year's last digits, and reading a period is slow.
  if (asked.year !== undefined && !text.includes(String(asked.year).slice(2))) return false;
  const stated = readPeriod(text)?.parts;
  return stated !== undefined && PARTS.every((part) => asked[part] === undefined || asked[part] === stated[part]);
}

/** Stands in the index for the part of its year that a period lies in. */
export function periodWord(parts: PeriodParts): string | undefined {
  const part = (['month', 'quarter', 'half', 'week'] as const).find((each) => parts[each] !== undefined);
  return part && `${part}${parts[part]}`;
}

const FACT_PERIOD = /^(\d{4})(?:-([HQW]?)(\d+))?/;
const PARTS_BY_LETTER: Record<string, string> = { '': 'month', H: 'half', Q: 'quarter', W: 'week' };

/** The terms of a period as facts spell it. A day has those of its month. */
export function listPeriodTerms(period: string): number[] {
  const [, year, letter, number] = FACT_PERIOD.exec(period) ?? [];
  if (year === undefined) return [];
  return letter === undefined
    ? [wordTerm(year)]
    : [wordTerm(year), wordTerm(PARTS_BY_LETTER[letter]! + Number(number))];
}

export const DAY_MILLISECONDS = 86_400_000;
const MAX_KNOWN_DAYS = 20_000;

/** The same for a day, counted from 1970. */
export const listDayTerms = memoize(MAX_KNOWN_DAYS, (day: number): number[] =>
  listPeriodTerms(new Date(day * DAY_MILLISECONDS).toJSON() ?? ''),
);
