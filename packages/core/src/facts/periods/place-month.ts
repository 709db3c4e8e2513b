// The order of a table's months tells in which calendar year each one lies.
import { alter, isFiscal, NO_PARTS, type PeriodParts, toParts } from './period';

/** So many months under `2023/24` are its months. Fewer may be those in which it was forecast. */
const MIN_MONTHS_OF_SPAN = 6;
/** These are enough where they start as fiscal years mostly do, and have no status. */
const MIN_OPENING_MONTHS = 3;
const APRIL = 4;
const MIDSUMMER_WEEK = 26;
const USUAL_FIRST_MONTHS = [APRIL, 7, 10];

const isCalendarQuarter = ({ month, months, toDate }: PeriodParts): boolean =>
  months === 3 && month! % 3 === 0 && !toDate;
const follows = (month: number, other: number): boolean => month === (other % 12) + 1;

/** The months of a table that have no calendar year. */
export class MonthOrder {
  private readonly months: number[] = [];
  /** The month with which a new fiscal year is seen to begin. */
  private opening: number | undefined;
  private last = NO_PARTS;
  private hasStatus = false;
  private firstWeek = 0;

  /** Takes what the rows or columns state, in their order. */
  note(parts: PeriodParts): void {
    const { year, month, months = 1 } = parts;
    if (year && !isFiscal(parts)) return;
    this.firstWeek ||= parts.week ?? 0;
    this.hasStatus ||= parts.status !== undefined;
    if (!month || (months > 1 && !isCalendarQuarter(parts))) return;
    for (let each = month + 1 - months; each <= month; each++) if (!this.months.includes(each)) this.months.push(each);
    const [earlier, later] = year! > this.last.year! ? [this.last, parts] : [parts, this.last];
    if (later.year === earlier.year! + 1 && follows(later.month! + 1 - months, earlier.month!))
      this.opening ??= later.month! + 1 - months;
    this.last = parts;
  }

  /** Finds a month's calendar year where its `source` is a fiscal year, or where the months run past December. */
  place(parts: PeriodParts, source: PeriodParts | undefined, areAddedUp = false): PeriodParts {
    const { year, lastYear, month, week, status } = parts;
    const { months, firstWeek } = this;
    // The weeks of a winter's season, but not those of a fiscal year, which count from 1.
    if (week && lastYear === year! + 1 && firstWeek > MIDSUMMER_WEEK)
      return toParts({ year: week < firstWeek ? lastYear : year, week });
    if (!year || !month || (parts.months && !isCalendarQuarter(parts))) return parts;
    if (isFiscal(parts)) return this.placeInFiscalYear(parts, year, month, areAddedUp);
    if (!source || !months.some((each, index) => Math.abs(each - months[index - 1]!) === 11)) return parts;
    return source.month ? alter(parts, { year: year - Number(month > source.month) }) : toParts({ year, status });
  }

  private placeInFiscalYear(parts: PeriodParts, year: number, month: number, areAddedUp: boolean): PeriodParts {
    const { lastYear, fiscal, day, status } = parts;
    const { months } = this;
    const first = this.opening ?? months.at(follows(months[0]!, months[1]!) ? -1 : 0)!;
    const isUsual = !this.hasStatus && USUAL_FIRST_MONTHS.includes(first);
    // Nobody adds up the months in which a year was forecast.
    const isRun = months.length >= (!isUsual ? MIN_MONTHS_OF_SPAN : areAddedUp ? 1 : MIN_OPENING_MONTHS);
    const inYear = (year: number): PeriodParts => toParts({ year, month, months: parts.months, day, status });
    if (isRun && (fiscal ?? (lastYear === year + 1 && first !== 1)))
      return inYear(year - Number(fiscal === 'ends' && first !== 1) + Number(month < first));
    // From April on, a `年度` is in the year of its name, be it Japan's or China's.
    return fiscal === 'starts' && month >= APRIL ? inYear(year) : parts;
  }
}
