// The order of a table's months tells in which calendar year each one lies.
import { alter, type PeriodParts, toParts } from './period';

/** So many months under `2023/24` are its months. Fewer are those in which it was forecast. */
const MIN_MONTHS_OF_SPAN = 6;
const APRIL = 4;

export const isFiscal = (parts: PeriodParts): boolean => (parts.lastYear ?? parts.fiscal) !== undefined;
const isCalendarQuarter = ({ month, months, toDate }: PeriodParts): boolean =>
  months === 3 && month! % 3 === 0 && !toDate;

/** Adds the months of some parts to those `listed`, in their order, unless they have a calendar year. */
export function noteMonths(listed: number[], parts: PeriodParts): void {
  const { year, month, months } = parts;
  if (!month || (year && !isFiscal(parts)) || (months && !isCalendarQuarter(parts))) return;
  for (let each = month + 1 - (months ?? 1); each <= month; each++) if (!listed.includes(each)) listed.push(each);
}

/** Finds a month's calendar year where its `source` is a fiscal year, or where the months run past December. */
export function placeMonth(months: number[], parts: PeriodParts, source: PeriodParts | undefined): PeriodParts {
  const { year, lastYear, fiscal, month, day, status } = parts;
  if (!year || !month || (parts.months && !isCalendarQuarter(parts))) return parts;
  const first = months[0]!;
  if (isFiscal(parts)) {
    const isRun = months.length >= MIN_MONTHS_OF_SPAN && (fiscal ?? (lastYear === year + 1 && first !== 1));
    const startYear = fiscal === 'ends' && first !== 1 ? year - 1 : year;
    const inYear = (year: number): PeriodParts => toParts({ year, month, months: parts.months, day, status });
    if (isRun) return inYear(startYear + Number(month < first));
    // From April on, a `年度` is in the year of its name, be it Japan's or China's.
    return fiscal === 'starts' && month >= APRIL ? inYear(year) : parts;
  }
  if (!source || !months.some((each, index) => Math.abs(each - months[index - 1]!) === 11)) return parts;
  return source.month ? alter(parts, { year: year - Number(month > source.month) }) : toParts({ year, status });
}
