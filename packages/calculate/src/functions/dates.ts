// Dates in the 1900 calendar. Formula.js works in the machine's time zone, so these count days themselves.
import { type Operand, toCells } from '../arrays';
import { spend, unsure } from '../limits';
import { CALENDAR_START, DAY, fail, NUM_ERROR, toNumber } from '../values';
import { define, type Definition, type Definitions } from './define';

/** 1 March 1900. The days before it are counted with a 29 February that never was. */
export const FIRST_TRUE_DAY = 61;
/** 31 December 9999. */
const LAST_DAY = 2_958_465;
const SECONDS_PER_DAY = 86_400;
const LAST_OF_JANUARY = 31;

interface Parts {
  year: number;
  /** From 1. */
  month: number;
  day: number;
}

const inCalendar = (serial: number): number => (serial < 0 || serial >= LAST_DAY + 1 ? fail(NUM_ERROR) : serial);
const toSeconds = (serial: number): number => Math.round(inCalendar(serial) * SECONDS_PER_DAY);
const toDay = (serial: number): number => Math.floor(toSeconds(serial) / SECONDS_PER_DAY);

function toParts(serial: number): Parts {
  const day = toDay(serial);
  // A blank is 0 January 1900.
  if (day <= LAST_OF_JANUARY) return { year: 1900, month: 1, day };
  if (day < FIRST_TRUE_DAY) return { year: 1900, month: 2, day: day - LAST_OF_JANUARY };
  const date = new Date(CALENDAR_START + day * DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** Months and days past their ends carry over. */
function toSerial(year: number, month: number, day: number): number {
  const first = (Date.UTC(year, month - 1) - CALENDAR_START) / DAY;
  return inCalendar(first - Number(first < FIRST_TRUE_DAY) + day - 1);
}

function addMonths(serial: number, months: number, day?: number): number {
  const parts = toParts(serial);
  const month = parts.month + months;
  return Math.min(toSerial(parts.year, month, day ?? parts.day), toSerial(parts.year, month + 1, 0));
}

/** From 0 for Monday. */
const weekday = (day: number): number => (day + 5) % 7;
const FRIDAY = 4;

/** The weekday on which each type of `WEEKDAY` starts its week. */
const WEEK_STARTS = new Map([[1, 6], [2, 0], ...[0, 1, 2, 3, 4, 5, 6].map((day) => [11 + day, day] as const)]);
const dayOfWeek = (day: number, type: number): number =>
  (weekday(day) + 7 - (WEEK_STARTS.get(type) ?? unsure('this type of week'))) % 7;

function workdayTest(holidays: Operand): (day: number) => boolean {
  const days = toCells(holidays)
    .matrix()
    .values()
    .filter((value) => value !== null);
  const free = new Set(days.map((day) => toDay(toNumber(day))));
  return (day) => weekday(day) <= FRIDAY && !free.has(day);
}

const part = (pick: (parts: Parts) => number): Definition => define(['number'], [], (serial) => pick(toParts(serial)));
const clockPart = (unit: number, count: number): Definition =>
  define(['number'], [], (serial) => Math.floor(toSeconds(serial) / unit) % count);

export const DATES: Definitions = {
  DATE: define(['integer', 'integer', 'integer'], [], (year, month, day) =>
    year < 0 || year > 9999 ? NUM_ERROR : toSerial(year < 1900 ? year + 1900 : year, month, day),
  ),
  TIME: define(['integer', 'integer', 'integer'], [], (hours, minutes, seconds) => {
    const total = hours * 3600 + minutes * 60 + seconds;
    return total < 0 ? NUM_ERROR : (total % SECONDS_PER_DAY) / SECONDS_PER_DAY;
  }),
  YEAR: part(({ year }) => year),
  MONTH: part(({ month }) => month),
  DAY: part(({ day }) => day),
  HOUR: clockPart(3600, 24),
  MINUTE: clockPart(60, 60),
  SECOND: clockPart(1, 60),
  DAYS: define(['number', 'number'], [], (end, start) => toDay(end) - toDay(start)),
  EDATE: define(['number', 'integer'], [], addMonths),
  EOMONTH: define(['number', 'integer'], [], (serial, months) => addMonths(serial, months, LAST_OF_JANUARY)),
  WEEKDAY: define(['number'], ['integer'], (serial, type = 1) =>
    type === 3 ? weekday(toDay(serial)) : 1 + dayOfWeek(toDay(serial), type),
  ),
  DATEDIF: define(['number', 'number', 'text'], [], (start, end, unit) => {
    const days = toDay(end) - toDay(start);
    if (days < 0) return NUM_ERROR;
    const [from, to] = [toParts(start), toParts(end)];
    const months = (to.year - from.year) * 12 + to.month - from.month - Number(to.day < from.day);
    const units = new Map([
      ['D', days],
      ['M', months],
      ['Y', Math.floor(months / 12)],
      ['YM', months % 12],
    ]);
    if (to.day >= from.day) units.set('MD', to.day - from.day);
    return units.get(unit.toUpperCase()) ?? unsure(`the unit ${unit} of the function DATEDIF`);
  }),
  NETWORKDAYS: define(['number', 'number'], ['operand'], (start, end, holidays = null) => {
    const [first, last] = [toDay(Math.min(start, end)), toDay(Math.max(start, end))];
    const isWorkday = workdayTest(holidays);
    spend(last - first);
    let count = 0;
    for (let day = first; day <= last; day++) count += Number(isWorkday(day));
    return toDay(start) > toDay(end) ? -count : count;
  }),
  WORKDAY: define(['number', 'integer'], ['operand'], (start, days, holidays = null) => {
    const isWorkday = workdayTest(holidays);
    spend(2 * Math.abs(days));
    let day = toDay(start);
    for (let left = Math.abs(days); left > 0; left -= Number(isWorkday(day))) day = inCalendar(day + Math.sign(days));
    return day;
  }),
};
