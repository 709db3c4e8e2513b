// A period's parts, as texts state them, and the one spelling that they add up to.

export interface Period {
  /** `2024`, `2024-H1`, `2024-Q1`, `2024-03`, `2024-W09`, `2024-03-31` or `2023/2024`. */
  period: string | null;
  /** The first and the last day. Null for a span or a fiscal year whose months are not stated. */
  start: string | null;
  end: string | null;
  /** As it is written: `Est.`, `r`. */
  status: string | null;
}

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
  status?: string;
}

export const NO_PERIOD: Period = { period: null, start: null, end: null, status: null };
export const DAY_MILLISECONDS = 86_400_000;

const WITHIN_YEAR = ['half', 'quarter', 'month', 'week', 'day'] as const;

export const hasPartOfYear = ({ half, quarter, month, week, day }: PeriodParts): boolean =>
  (month ?? quarter ?? half ?? week ?? day) !== undefined;

/** Whether both state the same part, so that they cannot be halves of one period. */
export const overlap = (a: PeriodParts, b: PeriodParts): boolean =>
  (['year', ...WITHIN_YEAR] as const).some((name) => a[name] !== undefined && b[name] !== undefined);

/** Whether `outer` says nothing against `inner`, as `2024` or `2023/24` over `March 2024`. */
export function agrees(inner: PeriodParts, outer: PeriodParts): boolean {
  const { year = outer.year } = inner;
  const isInYears = outer.year === undefined || (year! >= outer.year && year! <= (outer.lastYear ?? outer.year));
  return isInYears && WITHIN_YEAR.every((name) => (outer[name] ?? inner[name]) === inner[name]);
}

export const yearOf = ({ year, lastYear, fiscal }: PeriodParts): PeriodParts => ({ year, lastYear, fiscal });

export const daysIn = (year: number, month: number): number => new Date(Date.UTC(year, month, 0)).getUTCDate();

const twoDigits = (number: number): string => (number < 10 ? `0${number}` : String(number));

export function spellDay(time: number): string {
  const date = new Date(time);
  return `${date.getUTCFullYear()}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
}

type Bounded = [period: string, start?: number, end?: number];

const endingWith = (period: string, year: number, month: number, months: number): Bounded => [
  period,
  Date.UTC(year, month - months, 1),
  Date.UTC(year, month, 0),
];

/** Weeks are those of ISO 8601: the first holds 4 January. */
function spellWeek(year: number, week: number): Bounded {
  const weekday = new Date(Date.UTC(year, 0, 4)).getUTCDay() || 7;
  const monday = Date.UTC(year, 0, 5 - weekday + 7 * (week - 1));
  return [`${year}-W${twoDigits(week)}`, monday, monday + 6 * DAY_MILLISECONDS];
}

/** Undefined where the parts do not narrow the year, as the months of `Jan–May 2024` and `2024/25 Sep` do not. */
function spellWithinYear(year: number, parts: PeriodParts): Bounded | undefined {
  const { lastYear, fiscal, month, months, week, day } = parts;
  if (month !== undefined && months === 12) {
    const name = lastYear === undefined ? String(year) : `${year}/${lastYear}`;
    return endingWith(name, lastYear ?? (fiscal === 'starts' && month < 12 ? year + 1 : year), month, months);
  }
  if (lastYear !== undefined) return undefined;
  if (month !== undefined && !fiscal && (months ?? 1) === 1) {
    if (day === undefined) return endingWith(`${year}-${twoDigits(month)}`, year, month, 1);
    const time = Date.UTC(year, month - 1, day);
    return day <= daysIn(year, month) ? [spellDay(time), time, time] : undefined;
  }
  const counted = (length: number): number | undefined =>
    months === length && month! % length === 0 && !fiscal ? month! / length : undefined;
  const { quarter = counted(3), half = counted(6) } = parts;
  if (week !== undefined) return spellWeek(year, week);
  if (quarter !== undefined) return endingWith(`${year}-Q${quarter}`, year, 3 * quarter, 3);
  return half === undefined ? undefined : endingWith(`${year}-H${half}`, year, 6 * half, 6);
}

/** Whether the parts within the year count in the period. If not, they stay in their label. */
export const narrowsYear = (parts: PeriodParts): boolean =>
  parts.year !== undefined && spellWithinYear(parts.year, parts) !== undefined;

export function toPeriod(parts: PeriodParts): Period {
  const { year, lastYear, fiscal, month, months, status = null } = parts;
  if (year === undefined) return NO_PERIOD;
  // `Jan–May 2024` has no spelling but its year's, yet it has its own bounds.
  const [lastMonth, length] = month && months ? [month, months] : [12, 12];
  const [period, start, end] =
    spellWithinYear(year, parts) ??
    (lastYear === undefined ? endingWith(String(year), year, lastMonth, length) : [`${year}/${lastYear}`]);
  if (start === undefined || (fiscal && months !== 12)) return { period, start: null, end: null, status };
  return { period, start: spellDay(start), end: spellDay(end!), status };
}
