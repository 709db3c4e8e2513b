// A period is found in any spelling, since both the query's and the table's are compared by their parts.
import { type PeriodParts, readPeriodText } from '@eparse/core';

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

export const listPeriodTerms = (parts: PeriodParts = {}): string[] =>
  [parts.year?.toString(), periodTerm(parts)].filter((term) => term !== undefined);
