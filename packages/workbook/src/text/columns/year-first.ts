import { dayValue } from '../values/dates';
import { DAY_FIRST, Form } from '../values/parsed-text';
import type { ColumnTexts } from './column-texts';

const SHORT_DATE = /^(\d\d)\D(\d\d?)\D(\d\d)\b/;
const MAX_SAMPLED_DATES = 500;
/** Read year first, the dates must lie this many times closer together. */
const MIN_SPAN_RATIO = 5;
/** Year ends and quarter ends repeat a day and month on purpose. */
const PERIOD_END = /^(?:31\D(?:03|12)|30\D(?:06|09))\D/;

const span = (days: number[]): number => Math.max(...days) - Math.min(...days);

const isSorted = (days: number[]): boolean =>
  [1, -1].some((direction) => days.every((day, index) => index === 0 || direction * (day - days[index - 1]!) >= 0));

/**
 * Whether dates that fit the usual `order` make more sense year first. `24/12/28` and `24/12/29` are either two days
 * in a row, or Christmas Eve in 2028 and 2029.
 */
export function mayStartWithYear(column: ColumnTexts, order: number): boolean {
  const usual: number[] = [];
  const yearFirst: number[] = [];
  let isPeriodEnds = true;
  column.some(Form.OrderedDate, (text) => {
    const [, first = NaN, second = NaN, third = NaN] = SHORT_DATE.exec(text)?.map(Number) ?? [];
    usual.push(order === DAY_FIRST ? dayValue(2000 + third, second, first) : dayValue(2000 + third, first, second));
    yearFirst.push(dayValue(2000 + first, second, third));
    isPeriodEnds &&= PERIOD_END.test(text);
    return Number.isNaN(yearFirst.at(-1)) || yearFirst.length === MAX_SAMPLED_DATES;
  });
  if (isPeriodEnds || (isSorted(usual) && !isSorted(yearFirst))) return false;
  return span(usual.filter((day) => !Number.isNaN(day))) > MIN_SPAN_RATIO * span(yearFirst);
}
