// A period's parts, as texts state them, and the one spelling that they add up to.
import { DAY } from '@eparse/workbook/internal';

export interface Period {
  /** `2024`, `2024-H1`, `2024-Q1`, `2024-03`, `2024-W09`, `2024-03-31` or `2023/2024`. */
  period: string | null;
  /** The first and the last day. Null for a span or a fiscal year whose months are not stated. */
  start: string | null;
  end: string | null;
  /** As it is written: `Est.`, `r`. */
  status: string | null;
}

/** A length of time. `date` stands for any. */
export type Grain = 'year' | 'quarter' | 'month' | 'week' | 'day' | 'date';

export interface PeriodParts {
  year?: number;
  /** The last year of a span. */
  lastYear?: number;
  /** A fiscal year is named after the calendar year in which it ends (`FY2024`) or starts (`2024年度`). */
  fiscal?: 'ends' | 'starts';
  half?: number;
  quarter?: number;
  month?: number;
  week?: number;
  day?: number;
  /** The number of months that end with `month`: 3 for `Jan–Mar`, 12 for `Year ended 30 June`. */
  months?: number;
  /** The sum since the year began. Its months do not narrow the year, even where they make a quarter. */
  toDate?: 'calendar' | 'fiscal';
  /** Its months are a window that moves on, such as `Nov–Jan` before `Dec–Feb`. It is known by the last of them. */
  rolls?: true;
  /** `Previous quarter` lies one quarter before the table's period, and `This month` no months. */
  lag?: number;
  lagGrain?: Grain;
  /** `Beginning of year`: a balance from before the table's day. */
  opens?: Grain;
  status?: string;
}

export const NO_PERIOD: Period = { period: null, start: null, end: null, status: null };

/** The parts of both, where `inner` wins. Every result has one shape, which keeps the code that reads it fast. */
export const combine = (outer: PeriodParts, inner: PeriodParts): PeriodParts => ({
  year: inner.year ?? outer.year,
  lastYear: inner.lastYear ?? outer.lastYear,
  fiscal: inner.fiscal ?? outer.fiscal,
  half: inner.half ?? outer.half,
  quarter: inner.quarter ?? outer.quarter,
  month: inner.month ?? outer.month,
  week: inner.week ?? outer.week,
  day: inner.day ?? outer.day,
  months: inner.months ?? outer.months,
  toDate: inner.toDate ?? outer.toDate,
  rolls: inner.rolls ?? outer.rolls,
  lag: inner.lag ?? outer.lag,
  lagGrain: inner.lagGrain ?? outer.lagGrain,
  opens: inner.opens ?? outer.opens,
  status: inner.status ?? outer.status,
});

export const NO_PARTS = combine({}, {});

/** A copy with some parts changed, or taken out if they are undefined. A spread would give it another shape. */
export const alter = (parts: PeriodParts, changes: PeriodParts): PeriodParts =>
  Object.assign(combine(parts, NO_PARTS), changes);

export function toParts(some: PeriodParts): PeriodParts {
  const parts = alter(NO_PARTS, some);
  // V8 may hand over a whole number as a float, and would then compile all that reads years a second time.
  parts.year &&= parts.year | 0;
  return parts;
}

export const yearOf = ({ year, lastYear, fiscal }: PeriodParts): PeriodParts => toParts({ year, lastYear, fiscal });

export const hasPartOfYear = ({ half, quarter, month, week, day }: PeriodParts): boolean =>
  (month ?? quarter ?? half ?? week ?? day) !== undefined;

export const isFiscal = (parts: PeriodParts): boolean => (parts.lastYear ?? parts.fiscal) !== undefined;

export const lacksYear = (parts: PeriodParts): boolean => parts.year === undefined && hasPartOfYear(parts);

/** Whether both state the same part, so that they cannot be halves of one period. */
export const overlap = (a: PeriodParts, b: PeriodParts): boolean =>
  Boolean(
    (a.year && b.year) ??
    (a.half && b.half) ??
    (a.quarter && b.quarter) ??
    (a.month && b.month) ??
    (a.week && b.week) ??
    (a.day && b.day),
  );

/** Whether `outer` says nothing against `inner`, as `2024` or `2023/24` over `March 2024`. */
export function agrees(inner: PeriodParts, outer: PeriodParts): boolean {
  const { year = outer.year, half, quarter, month, week, day } = inner;
  return (
    (outer.year === undefined || (year! >= outer.year && year! <= (outer.lastYear ?? outer.year))) &&
    (outer.half ?? half) === half &&
    (outer.quarter ?? quarter) === quarter &&
    (outer.month ?? month) === month &&
    (outer.week ?? week) === week &&
    (outer.day ?? day) === day
  );
}

export const daysIn = (year: number, month: number): number =>
  (Date.UTC(year, month) - Date.UTC(year, month - 1)) / DAY;

const twoDigits = (number: number): string => (number < 10 ? `0${number}` : String(number));

export function spellDay(time: number): string {
  const date = new Date(time);
  return `${date.getUTCFullYear()}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
}

function endingWith(period: string, year: number, month: number, months: number): Period {
  const first = 12 * year + month - months;
  const start = `${Math.floor(first / 12)}-${twoDigits((first % 12) + 1)}-01`;
  return { period, start, end: `${year}-${twoDigits(month)}-${daysIn(year, month)}`, status: null };
}

/** Weeks are those of ISO 8601: the first holds 4 January. */
function spellWeek(year: number, week: number): Period {
  const weekday = new Date(Date.UTC(year, 0, 4)).getUTCDay() || 7;
  const monday = Date.UTC(year, 0, 5 - weekday + 7 * (week - 1));
  const end = spellDay(monday + 6 * DAY);
  return { period: `${year}-W${twoDigits(week)}`, start: spellDay(monday), end, status: null };
}

/** Undefined where the parts do not narrow the year, as the months of `Jan–May 2024` and `2024/25 Sep` do not. */
function spellWithinYear(year: number, parts: PeriodParts): Period | undefined {
  const { lastYear, fiscal, month, months, week, day } = parts;
  if (parts.toDate) return undefined;
  // A quarter of 13 weeks may end just after its last month.
  if (months === 3 && day! < 7 && month! > 1)
    return spellWithinYear(year, alter(parts, { month: month! - 1, day: 28 }));
  // A firm's quarter need not be the calendar's.
  const rolls = parts.rolls ?? (months === 3 && day && month! % 3 > 0 && !lastYear);
  if (rolls && month && months) return endingWith(`${year}-${twoDigits(month)}`, year, month, months);
  if (month && months === 12) {
    const name = lastYear ? `${year}/${lastYear}` : String(year);
    return endingWith(name, lastYear ?? (fiscal === 'starts' && month < 12 ? year + 1 : year), month, months);
  }
  if (lastYear) return undefined;
  if (month && !fiscal && (months ?? 1) === 1) {
    const name = `${year}-${twoDigits(month)}`;
    if (!day || months) return endingWith(name, year, month, 1);
    const date = `${name}-${twoDigits(day)}`;
    return day <= daysIn(year, month) ? { period: date, start: date, end: date, status: null } : undefined;
  }
  if (week) return spellWeek(year, week);
  const count = month && months && month % months === 0 && !fiscal ? month / months : 0;
  // The months tell more than the number of a quarter, which may be a fiscal one.
  const quarter = (months === 3 && count) || parts.quarter;
  const half = (months === 6 && count) || parts.half;
  if (quarter) return endingWith(`${year}-Q${quarter}`, year, 3 * quarter, 3);
  return half ? endingWith(`${year}-H${half}`, year, 6 * half, 6) : undefined;
}

/** Whether the parts within the year count in the period. If not, they stay in their label. */
export const narrowsYear = (parts: PeriodParts): boolean =>
  parts.year !== undefined && spellWithinYear(parts.year, parts) !== undefined;

export function toPeriod(parts: PeriodParts): Period {
  const { year, lastYear, fiscal, month, months, status = null } = parts;
  if (year === undefined) return NO_PERIOD;
  // `Jan–May 2024` has no spelling but its year's, yet it has its own bounds.
  const period =
    spellWithinYear(year, parts) ??
    (lastYear
      ? { period: `${year}/${lastYear}`, start: null, end: null, status }
      : endingWith(String(year), year, (months && month) ?? 12, (month && months) ?? 12));
  if (fiscal && !(month && months === 12)) period.start = period.end = null;
  period.status = status;
  return period;
}

/** Whether a month, a day or the like ends before another begins. */
export const isBefore = (one: PeriodParts, other: PeriodParts): boolean =>
  hasPartOfYear(one) && hasPartOfYear(other) && toPeriod(one).end! < toPeriod(other).start!;
