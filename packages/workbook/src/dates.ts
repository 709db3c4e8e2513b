import type { GridBuilder } from './grid/builder';
import { CellKind } from './grid/grid';
import { DAY } from './grid/value';
import { type FormatRole, type NumberRole, resolveRole } from './number-format';

/** Day 0 of each calendar. From March 1900 on, the 1900 calendar counts from here, since it holds a 29 February 1900. */
const START_1900 = Date.UTC(1899, 11, 30);
const START_1904 = Date.UTC(1904, 0, 1);
const FALSE_LEAP_DAY = 60;
const FIRST_DATE = Date.parse('0001-01-01T00:00:00Z');
const LAST_DATE = Date.parse('9999-12-31T23:59:59.999Z');

/** A clock that shows more than this is a date whose day is hidden, and not a time past midnight. */
const MAX_CLOCK_TIME = 366 * DAY;

export const isCalendarDate = (date: number): boolean => date >= FIRST_DATE && date <= LAST_DATE;

/** Rounds a number of days. The whole days are kept apart, since their product would cost precision. */
export function toMilliseconds(days: number): number {
  const wholeDays = Math.floor(days);
  return wholeDays * DAY + Math.round((days - wholeDays) * DAY);
}

/** Whether a time since the calendar's start is a duration: by its format, or as a clock outside the day, like 30:00. */
export const showsDuration = (elapsed: number, role: NumberRole): boolean =>
  role === 'duration' || (role === 'time' && (elapsed < 0 || (elapsed >= DAY && elapsed <= MAX_CLOCK_TIME)));

/** Adds one of Excel's numbers as what its format shows: a number, a date, a time or a duration. */
export function addSerial(
  cells: GridBuilder,
  row: number,
  column: number,
  serial: number,
  formatRole: FormatRole,
  date1904: boolean,
  style: number,
): void {
  const role = resolveRole(formatRole, serial);
  if (role === 'number') return cells.add(row, column, CellKind.Number, serial, style);
  const wholeDays = Math.floor(serial);
  const elapsed = toMilliseconds(serial);
  if (showsDuration(elapsed, role) && Number.isSafeInteger(elapsed))
    return cells.add(row, column, CellKind.Duration, elapsed, style);
  if (wholeDays === 0 && (role === 'time' || !date1904))
    return cells.add(row, column, CellKind.Time, elapsed % DAY, style);

  // No calendar but Excel's has this day, so it stays as Excel shows it.
  if (!date1904 && wholeDays === FALSE_LEAP_DAY) return cells.addText(row, column, '1900-02-29', style);
  const start = date1904 ? START_1904 : serial > 0 && serial < FALSE_LEAP_DAY ? START_1900 + DAY : START_1900;
  const date = start + elapsed;
  if (isCalendarDate(date)) cells.add(row, column, CellKind.Date, date, style);
  else cells.add(row, column, CellKind.Number, serial, style);
}

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](.+))?$/;
const ISO_TIME = /^T?(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?(?:Z|[+-]\d\d:?\d\d)?$/;
const ISO_DURATION = /^(-)?P(?=.)(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;

const clockToMilliseconds = (hours = '0', minutes = '0', seconds = '0'): number =>
  Math.round(((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000);

function parseIsoTime(text: string): number | undefined {
  const match = ISO_TIME.exec(text);
  return match ? clockToMilliseconds(match[1], match[2], match[3]) : undefined;
}

/** Reads an ISO 8601 date, time or duration as a wall-clock value: a time zone is ignored. */
export function parseIso(text: string): { kind: CellKind; value: number } | undefined {
  const date = ISO_DATE.exec(text);
  if (date) {
    const value = Date.parse(`${date[1]}T00:00:00Z`) + (date[2] === undefined ? 0 : (parseIsoTime(date[2]) ?? NaN));
    return Number.isNaN(value) ? undefined : { kind: CellKind.Date, value };
  }
  const time = parseIsoTime(text);
  if (time !== undefined) return { kind: time < DAY ? CellKind.Time : CellKind.Duration, value: time };
  const duration = ISO_DURATION.exec(text);
  if (!duration) return undefined;
  const length = Number(duration[2] ?? 0) * DAY + clockToMilliseconds(duration[3], duration[4], duration[5]);
  return { kind: CellKind.Duration, value: duration[1] ? -length : length };
}
