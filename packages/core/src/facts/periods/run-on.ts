// A label may leave out what the one before it said: `平成22年, 23, 24`, or `2023年11月, 12, 24年1月`.
import { alter, hasPartOfYear, NO_PARTS, type PeriodParts } from './period';
import { type PeriodText, readAlone, whole } from './period-text';

/** The count of years in an era or a century. */
const YEAR_COUNT = /(?<=[治正和成國国] ?)(?:\d+|元)|\d\d?(?= ?年)/;
/** A number, the months `4-6`, or a count of years with what follows it. */
const SHORTENED = /^(\d\d? ?[-~] ?)?(\d\d?)(?:\.?| ?(年.*))$/;
const MAX_YEARS_APART = 10;

/** What the labels of one column have stated so far. */
export interface Run {
  last: PeriodParts;
  /** The last label that stated its year, and that year. */
  dated: string;
  year: number;
}

export const startRun = (): Run => ({ last: NO_PARTS, dated: '', year: 0 });

function follow(
  { last, dated, year: lastYear }: Run,
  text: string,
  own: PeriodText | undefined,
): PeriodText | undefined {
  const [, firstMonth, digits, fromYearSign] = SHORTENED.exec(text.normalize('NFKC')) ?? [];
  if (!digits) return undefined;
  const count = +digits;
  const { year, month = NaN, months = 1, day } = last;
  if (!fromYearSign && !day && !firstMonth === (months === 1) && count === (month % 12) + months)
    return whole({ year: year && year + Number(count < month), month: count, months: last.months }, text);
  const lastCount = YEAR_COUNT.exec(dated.normalize('NFKC'))?.[0];
  const yearsOn = lastCount && !firstMonth ? count - (+lastCount || 1) : NaN;
  if (!(Math.abs(yearsOn) <= MAX_YEARS_APART)) return undefined;
  if (fromYearSign) return readAlone(`${lastYear + yearsOn}${fromYearSign}`);
  const isLater = !hasPartOfYear(last) && lastYear + yearsOn > year! && (!own || lastYear + yearsOn === year! + 1);
  return isLater ? whole(alter(last, { year: lastYear + yearsOn, status: undefined }), text) : undefined;
}

/** Takes the next label of a column, with what it states alone, and gives what it states there. */
export function readRunOn(run: Run, text: string, own: PeriodText | undefined): PeriodText | undefined {
  const year = own?.parts.year;
  if (year) {
    run.year = year;
    run.dated = text;
  }
  const found = (!year && run.dated && follow(run, text, own)) || own;
  run.last = found?.parts ?? NO_PARTS;
  return found;
}
