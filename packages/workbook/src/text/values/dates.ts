import { DAY } from '../../grid/value';
import type { TextOptions } from '../../workbook';
import { DATE_ORDERS } from '../options';
import { monthNamed } from './months';
import { Form, INEXACT_TIME, type ParsedText } from './parsed-text';
import { LOCAL_TIME, UTC_TIME } from './traits';

/** The days of a common year before each month, and before the next year. */
const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
/** Two-digit years run from 1950 to 2049. */
const CENTURY_TURN = 50;

const CLOCK = /^(-)?(\d{1,6}):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,9}))?)?(?:\s?([ap])\.?m\.?)?$/i;
/** A date, its time, and any zone: `Z`, `+01:00`, `CET`, `GMT+1`, `+01:00[Europe/Paris]`. */
const WITH_TIME =
  /^(.+?)(?:[Tt]|,?\s+)(\d\d?:[\d:.,]+(?:\s?[APap]\.?[Mm]\.?)?) ?((?:[Zz]|utc|[A-Z]{2,5})? ?(?:[-+−]\d\d?(?::?\d\d)?)?(?: [A-Z]{3,5}| ?\[?[A-Z]\w+\/[\w/]+\]?)?)$/;
const UTC_ZONE = /^(?:Z|UTC|(?:UTC|GMT)? ?[-+]00(?::?00)?(?: UTC)?)$/i;
const YEAR_FIRST = /^(\d{4})(?:([-/]|\. ?)(\d\d?)\2(\d\d?)\.?|[年년] ?(\d\d?)[月월] ?(\d\d?)[日일])$/;
const ORDERED = /^(\d\d?)([-/]|\. ?)(\d\d?)\2(\d{4}|\d\d)$/;
export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const WEEKDAY = new RegExp(`^(?:${WEEKDAYS.join('|')})[a-z]{0,6},? `, 'i');
/** The letters are spelled out, since a pattern with `\p{L}` slows every start of the program. */
const DAY_THEN_NAME =
  /^(\d\d?)(?:st|nd|rd|th|\.)?(?:[-/ ]| de )([a-zà-öø-žа-я]{3,12})\.?,?(?:[-/ ]| de )(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.?[- ](\d\d?)(?:st|nd|rd|th)?,?[- ](\d{4})$/i;

const leapDaysThrough = (year: number): number => (year >> 2) - ((year / 100) | 0) + ((year / 400) | 0);

/** Wall-clock milliseconds from 1970, or NaN if there is no such day. `Date.UTC` takes several times as long. */
export function dayValue(year: number, month: number, day: number): number {
  if (!(year >= 1000 && year <= 9999 && month >= 1 && month <= 12 && day >= 1)) return NaN;
  const first = DAYS_BEFORE[month - 1]! + leapDaysThrough(month > 2 ? year : year - 1);
  if (day > 28 && first + day > DAYS_BEFORE[month]! + leapDaysThrough(month > 1 ? year : year - 1)) return NaN;
  return ((year - 1970) * 365 - leapDaysThrough(1969) + first + day - 1) * DAY;
}

function parseDay(year = '', month = '', day = ''): number {
  const century = year.length !== 2 ? 0 : Number(year) < CENTURY_TURN ? 2000 : 1900;
  const monthNumber = /\d/.test(month) ? Number(month) : monthNamed(month);
  return dayValue(century + Number(year), monthNumber, Number(day));
}

function readClock(text: string): ParsedText | undefined {
  const [match, minus, hourDigits, minutes, seconds = '0', fraction = '0', half] = CLOCK.exec(text) ?? [];
  if (match === undefined) return undefined;
  let hours = Number(hourDigits);
  if (half && (minus || hours > 12)) return undefined;
  if (fraction.length > 3 && Number(fraction.slice(3)) > 0) return INEXACT_TIME;
  if (half) hours = (hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  const value = (hours * 60 + Number(minutes)) * 60_000 + Math.round(Number(`${seconds}.${fraction}`) * 1000);
  return { form: minus || value >= DAY ? Form.Duration : Form.Time, values: [minus ? 0 - value : value], traits: 0 };
}

function readOrdered([, first = '', mark, second = '', third = '']: string[], order?: string): ParsedText | undefined {
  const isShort = third.length === 2;
  const isPadded = first.length === 2 && second.length === 2;
  // `1.2.10` is a version, and `1-2-10` a part number.
  if (isShort && !isPadded && mark !== '/' && order === undefined) return undefined;
  const mayStartWithYear = isShort && first.length === 2 && (mark === '-' || order === 'ymd');
  const values = [
    parseDay(third, second, first),
    parseDay(third, first, second),
    mayStartWithYear ? parseDay(first, second, third) : NaN,
  ];
  return { form: Form.OrderedDate, values, traits: 0 };
}

function readDay(text: string, order: string | undefined): ParsedText | undefined {
  const ordered = ORDERED.exec(text);
  if (ordered) return readOrdered(ordered, order);
  const iso = YEAR_FIRST.exec(text);
  if (iso) return { form: Form.Date, values: [parseDay(iso[1], iso[3] ?? iso[5], iso[4] ?? iso[6])], traits: 0 };
  const named = text.replace(WEEKDAY, '');
  const dayFirst = DAY_THEN_NAME.exec(named);
  if (dayFirst) return { form: Form.Date, values: [parseDay(dayFirst[3], dayFirst[2], dayFirst[1])], traits: 0 };
  const nameFirst = NAME_THEN_DAY.exec(named);
  return nameFirst
    ? { form: Form.Date, values: [parseDay(nameFirst[3], nameFirst[1], nameFirst[2])], traits: 0 }
    : undefined;
}

/** Reads a date with or without a time, a time, or a duration. */
export function parseDateOrTime(text: string, { dateOrder }: TextOptions): ParsedText | undefined {
  const clock = readClock(text);
  if (clock) return clock;
  const [, dayText = text, timeText, zone] = (text.includes(':') && WITH_TIME.exec(text)) || [];
  const day = readDay(dayText, dateOrder);
  const time = timeText === undefined ? undefined : readClock(timeText);
  if (!day || day.values.every(Number.isNaN)) return undefined;
  if (time === INEXACT_TIME || (time && zone && !UTC_ZONE.test(zone))) return INEXACT_TIME;
  if (timeText !== undefined && time?.form !== Form.Time) return undefined;
  const isRuledOut = (index: number): boolean =>
    day.form === Form.OrderedDate && dateOrder !== undefined && DATE_ORDERS[index] !== dateOrder;
  const values = day.values.map((value, index) => (isRuledOut(index) ? NaN : value + (time?.values[0] ?? 0)));
  return { form: day.form, values, traits: zone ? UTC_TIME : time ? LOCAL_TIME : 0 };
}
