// `Change from April 2024` is `Change from May 2024` a month later. Both compare with the previous month.
import { comparesPeriods, DAY, type Fact, findPeriod, replacePeriods } from '@eparse/core/internal';

const DAYS_IN_YEAR = 365;

/** By how many days two periods end apart, from the least to the most. A year may be one of 52 weeks. */
const DISTANCES: [name: string, least: number, most: number][] = [
  ['this period', 0, 0],
  ['previous week', 7, 7],
  ['previous month', 28, 31],
  ['previous quarter', 89, 92],
  ['previous year', 364, 366],
];

/** `24/23`, `2024/2023` */
const TWO_YEARS = /(?<![\d/])(?:20)?(\d\d) ?\/ ?(?:20)?(\d\d)(?![\d/])/;

const nameYears = (text: string, later: string, earlier: string): string =>
  +later === +earlier + 1 ? 'this period/previous year' : text;

/** `2/3/24` may start with its day or its month. */
function listReadings(text: string): string[] {
  const [, first, second, year] = /^(\d\d?)\/(\d\d?)\/(?:20)?(\d\d)$/.exec(text) ?? [];
  return year ? [`20${year}/${first}/${second}`, `20${year}/${second}/${first}`] : [text];
}

function countDaysBefore(text: string, { period, period_end }: Fact): number {
  const year = parseInt(period!);
  if (/^\d{4}$/.test(text)) return DAYS_IN_YEAR * (year - +text);
  const daysBefore = (dated: string): number =>
    (Date.parse(period_end ?? '') - Date.parse(findPeriod(dated)?.end ?? '')) / DAY;
  // A month is often stored as one of its days.
  if (/^\d{4}-\d\d-\d\d$/.test(text) && period!.length === 'YYYY-MM'.length)
    return daysBefore(text.slice(0, period!.length));
  // A month without a year is the latest of its name.
  return [text, `${text} ${year}`, `${text} ${year - 1}`].map(daysBefore).find((days) => days >= 0) ?? NaN;
}

/** The headers of a column of changes, with each period that it compares named by its distance from that of the `fact`. */
export function rollPeriods(headers: readonly string[], fact: Fact): readonly string[] {
  // The headers above the change say what has changed, such as `Jan–May`, unless they are whole dates.
  const first = fact.period === null ? -1 : headers.findIndex(comparesPeriods);
  if (first < 0) return headers;
  const nameDistance = (text: string): string => {
    const days = listReadings(text).map((reading) => countDaysBefore(reading, fact));
    return DISTANCES.find(([, least, most]) => days.some((count) => least <= count && count <= most))?.[0] ?? text;
  };
  return headers.map((header, at) =>
    at < first && !listReadings(header).some((text) => findPeriod(text)?.period?.includes('-'))
      ? header
      : replacePeriods(header.replace(TWO_YEARS, nameYears), nameDistance),
  );
}
