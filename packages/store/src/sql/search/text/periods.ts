// A period is found in any spelling, since both the query's and the table's are compared by their parts.
import { memoize, type PeriodParts, readPeriodText } from '@eparse/core/internal';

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
export function periodTerm({ half, quarter, month, week }: PeriodParts): string | undefined {
  const [part, number] = Object.entries({ month, quarter, half, week }).find(([, value]) => value !== undefined) ?? [];
  return part && `${part}${number}`;
}

export const DAY_MILLISECONDS = 86_400_000;
const MAX_KNOWN_PERIODS = 20_000;

const listMonthTerms = memoize(MAX_KNOWN_PERIODS, (period: string): string[] => {
  const parts = readPeriod(period)?.parts ?? {};
  return [parts.year?.toString(), periodTerm(parts)].filter((term) => term !== undefined);
});

/** The terms of a period as facts spell it. A day has those of its month. */
export const listPeriodTerms = (period: string): string[] =>
  listMonthTerms(period.length === 'YYYY-MM-DD'.length ? period.slice(0, 'YYYY-MM'.length) : period);

/** The same for a day, counted from 1970. */
export const listDayTerms = memoize(MAX_KNOWN_PERIODS, (day: number): string[] =>
  listPeriodTerms(new Date(day * DAY_MILLISECONDS).toJSON()?.split('T')[0] ?? ''),
);
