// What a typed value becomes in a workbook, within Excel's limits.
import type { Row as TypedRow, Warn } from '@eparse/serializer/internal';
import { CellKind, type NumberRole } from '@eparse/workbook/internal';

const DAY = 86_400_000;
const MAX_TEXT_LENGTH = 32_767;
/** The errors that every version of Excel accepts in a file. */
const ERRORS = new Set(['#NULL!', '#DIV/0!', '#VALUE!', '#REF!', '#NAME?', '#NUM!', '#N/A']);
const FIRST_DATE = { 1900: Date.UTC(1900, 0, 1), 1904: Date.UTC(1904, 0, 2) };
/** Excel's 1900 calendar holds a 29 February 1900, which moves all later days up by one. */
const MARCH_1900 = Date.UTC(1900, 2, 1);

export interface ExcelValue {
  /** Dates and times are numbers of days. */
  value: number | boolean | string | { error: string };
  /** For a number: what its format must show it as, and a format that does. Empty is General. */
  format?: { role: NumberRole; code: string };
}

const PLAIN_NUMBER = { role: 'number', code: '' } as const;

const serial = (milliseconds: number, role: NumberRole, code: string): ExcelValue => ({
  value: milliseconds / DAY,
  format: { role, code: milliseconds % 1000 === 0 ? code : `${code}.000` },
});

/** Never between the halves of a surrogate pair. */
export const cutText = (text: string, length: number): string => text.slice(0, length).replace(/[\ud800-\udbff]$/, '');

export function fitText(text: string, warn: Warn): string {
  if (text.length <= MAX_TEXT_LENGTH) return text;
  const message = `Excel holds ${MAX_TEXT_LENGTH} characters in a cell, so longer text is cut. Other formats keep it whole.`;
  warn({ code: 'text-cut', message });
  return cutText(text, MAX_TEXT_LENGTH);
}

/** The cell must not be blank. */
export function toExcelValue(row: TypedRow, column: number, warn: Warn, calendar: 1900 | 1904 = 1900): ExcelValue {
  const number = row.numbers[column]!;
  switch (row.kinds[column]) {
    case CellKind.Number:
      return { value: number, format: PLAIN_NUMBER };
    case CellKind.Boolean:
      return { value: number !== 0 };
    case CellKind.Date: {
      if (number < FIRST_DATE[calendar]) {
        warn({ code: 'early-dates', message: `Excel has no dates before ${calendar}, so they are written as text.` });
        return { value: String(row.value(column)) };
      }
      const elapsed = number - FIRST_DATE[calendar] + DAY + (calendar === 1900 && number >= MARCH_1900 ? DAY : 0);
      return serial(elapsed, 'date', elapsed % DAY === 0 ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss');
    }
    case CellKind.Time:
      return serial(number, 'time', 'hh:mm:ss');
    case CellKind.Duration:
      return serial(number, 'duration', '[h]:mm:ss');
    default: {
      const text = row.text(column);
      return {
        value: row.kinds[column] === CellKind.Error && ERRORS.has(text) ? { error: text } : fitText(text, warn),
      };
    }
  }
}
