// Labels that go with the period, and so would cut one line into many, or join many into one.
import { comparesPeriods, type Fact } from '@eparse/core/internal';
import { groupBy } from '../collections';
import { isMonthKey, labelKey } from '../labels/keys';
import type { Axis, Entry, Line, RowOfFacts } from './line';

/** Fewer rows may each have a period of their own by chance. */
const MIN_ROWS_OF_TIME_SERIES = 5;

/** Where each row is another period, a label without words only counts or dates the rows again: `01/01 - 07/01`. */
export function dropRowCounts(rows: RowOfFacts[]): void {
  const periods = new Set(rows.map(({ facts }) => facts[0]![1].period));
  if (rows.length < MIN_ROWS_OF_TIME_SERIES || periods.size < rows.length) return;
  for (const row of rows) row.steps = row.steps.filter((step) => /\p{L}(?![\d/]+$)/u.test(step));
}

/** By its end. Of a month and the year up to it, the month. */
const toSortKey = ({ period, period_end }: Fact): string => `${period_end ?? period} ${period!.length}`;

/** `Change on year` is that of the table's latest period. With none, each edition's would replace the one before. */
export function dateChanges(rows: readonly RowOfFacts[]): void {
  const isChange = (fact: Fact): boolean =>
    fact.period === null && (comparesPeriods(fact.column_label) || comparesPeriods(fact.row_label));
  if (!rows.some(({ facts }) => facts.some(([, fact]) => isChange(fact)))) return;
  const all = rows.flatMap(({ facts }) => facts.map(([, fact]) => fact));
  let latest: Fact | undefined;
  for (const fact of all)
    if (fact.period !== null && fact.value !== null && (!latest || toSortKey(fact) > toSortKey(latest))) latest = fact;
  if (!latest) return;
  const { period, period_start, period_end } = latest;
  for (const fact of all.filter(isChange)) Object.assign(fact, { period, period_start, period_end });
}

/** `Actual` moves on with the years, and a column's number with its place. */
const PASSING_HEADER =
  /^(?:actuals?|outturn|final|estimates?|ist|réalisé|real|observado|факт|実績|\(?\d\d?\)?(?: ?=.*)?),?$/i;

/** Lets columns that differ only in such a header be one line, unless two of them then have the same period. */
export function dropPassingHeaders(columns: readonly Line[]): void {
  const lasting = ({ wording }: Line): string[] => wording.filter((step) => !PASSING_HEADER.test(step));
  if (columns.every((column) => lasting(column).length === column.wording.length)) return;
  const namesakes = [...groupBy(columns, (column) => lasting(column).join('\n')).values()];
  const hasOwnPeriods = (same: Line[]): boolean => {
    const periods = same.flatMap(({ entries }) => [...new Set(entries.map(({ fact }) => fact.period))]);
    return new Set(periods).size === periods.length;
  };
  if (namesakes.length < columns.length && namesakes.every(hasOwnPeriods))
    for (const column of columns) column.wording = lasting(column);
}

/** `Sep sales` in September's edition is `Oct sales` in the next. */
export function dropOwnMonth(headers: readonly string[], { period }: Fact): readonly string[] {
  if (!/^\d{4}-\d\d$/.test(period ?? '')) return headers;
  const isOwnMonth = (word: string): boolean => isMonthKey(labelKey(word)) && labelKey(word).endsWith(period!.slice(4));
  return headers.map((header) => {
    const words = header.split(' ');
    return words.filter((word) => !isOwnMonth(word)).join(' ') || header;
  });
}

const isWithinYear = ({ fact }: Entry): boolean => fact.period?.[4] === '-';

/**
 * A month leaves its label for the period. Beside the years, a column such as `Average` has no period for it to go
 * into. Gives those figures a line of their own, which keeps the month, so that twelve of them are not one.
 */
export function partUndated(line: Line, axis: Axis, pathOf: () => string[]): Line[] {
  if (line.entries.every(isWithinYear) || !line.entries.some(isWithinYear)) return [line];
  const month = pathOf().find((step) => !line.wording.includes(step) && isMonthKey(labelKey(step)));
  if (month === undefined) return [line];
  const undated = {
    ...line,
    wording: [...line.wording, month],
    entries: line.entries.filter((entry) => !isWithinYear(entry)),
  };
  line.entries = line.entries.filter(isWithinYear);
  for (const entry of undated.entries) {
    entry[axis] = undated;
    entry.fact[`${axis}_label`] = undated.wording.join(' / ');
  }
  return [line, undated];
}
