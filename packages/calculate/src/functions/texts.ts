import { format, isValidFormat } from 'numfmt';
import { type Operand, toCells } from '../arrays';
import { spend, unsure } from '../limits';
import { allocateText, fail, parseNumber, toNumber, toShownDigits, toText, VALUE_ERROR } from '../values';
import { FIRST_TRUE_DAY } from './dates';
import { define, type Definition, type Definitions, defineRepeating } from './define';
import { toFinder } from './wildcards';

/** Beyond ASCII, a character's code depends on the machine. */
const LAST_ASCII = 127;
const STEPS_PER_FORMAT = 200;
/** The codes that mean the same in English Excel and in the formatter. Other languages have their own letters. */
const KNOWN_FORMAT = /^(?:"[^"]*"|\\.|\[(?:h+|m+|s+)\]|AM\/PM|[ymdhs0#?.,%$€£:/()+;@ -])*$/i;

const atLeast = (least: number, number: number): number => (number < least ? fail(VALUE_ERROR) : number);

function made(text: string): string {
  allocateText(text.length);
  return text;
}

function join(texts: string[], separator = ''): string {
  allocateText(texts.reduce((length, text) => length + text.length + separator.length, 0));
  return texts.join(separator);
}

const textsOf = (operands: Operand[]): string[] =>
  operands.flatMap((operand) => toCells(operand).matrix().values().map(toText));

const changing = (change: (text: string) => string): Definition => define(['text'], [], (text) => made(change(text)));

const finding = (find: (wanted: string, text: string, from: number) => number): Definition =>
  define(['text', 'text'], ['integer'], (wanted, text, start = 1) => {
    spend(text.length);
    const index = start < 1 || start > text.length + 1 ? -1 : find(wanted, text, start - 1);
    return index < 0 ? VALUE_ERROR : index + 1;
  });

/** Excel changes one character at a time, so ß stays. */
const toUpper = (text: string): string => text.replace(/[^ß]+/g, (part) => part.toUpperCase());

export const TEXTS: Definitions = {
  LEN: define(['text'], [], (text) => text.length),
  LEFT: define(['text'], ['integer'], (text, count = 1) => text.slice(0, atLeast(0, count))),
  RIGHT: define(['text'], ['integer'], (text, count = 1) => text.slice(Math.max(0, text.length - atLeast(0, count)))),
  MID: define(['text', 'integer', 'integer'], [], (text, start, count) =>
    text.slice(atLeast(1, start) - 1, start - 1 + atLeast(0, count)),
  ),
  UPPER: changing(toUpper),
  LOWER: changing((text) => text.toLowerCase()),
  PROPER: changing((text) => text.toLowerCase().replace(/(?<!\p{L})\p{L}/gu, toUpper)),
  TRIM: changing((text) => text.split(' ').filter(Boolean).join(' ')),
  EXACT: define(['text', 'text'], [], (a, b) => a === b),
  FIND: finding((wanted, text, from) => text.indexOf(wanted, from)),
  SEARCH: finding((wanted, text, from) => toFinder(wanted, false)(text, from)),
  REPLACE: define(['text', 'integer', 'integer', 'text'], [], (text, start, count, put) =>
    join([text.slice(0, atLeast(1, start) - 1), put, text.slice(start - 1 + atLeast(0, count))]),
  ),
  SUBSTITUTE: define(['text', 'text', 'text'], ['integer'], (text, old, put, occurrence) => {
    const pieces = old === '' ? [text] : text.split(old);
    if (occurrence === undefined) return join(pieces, put);
    if (atLeast(1, occurrence) >= pieces.length) return text;
    return join([pieces.slice(0, occurrence).join(old), pieces.slice(occurrence).join(old)], put);
  }),
  REPT: define(['text', 'integer'], [], (text, count) => {
    allocateText(text.length * atLeast(0, count));
    return text && text.repeat(count);
  }),
  CONCATENATE: defineRepeating([], ['text'], (texts) => join(texts.flat())),
  CONCAT: defineRepeating([], ['operand'], (operands) => join(textsOf(operands.flat()))),
  CHAR: define(['integer'], [], (code) =>
    code > LAST_ASCII ? unsure('a code page') : String.fromCharCode(atLeast(1, code)),
  ),
  CODE: define(['text'], [], (text) => {
    if (text === '') return VALUE_ERROR;
    return text.charCodeAt(0) > LAST_ASCII ? unsure('a code page') : text.charCodeAt(0);
  }),
  VALUE: define(['value'], [], (value) => (typeof value === 'boolean' ? VALUE_ERROR : toNumber(value))),
  HYPERLINK: define(['value'], ['value'], (link, shown = link) => shown ?? ''),
  TEXT: define(['value', 'text'], [], (value, code) => {
    spend(STEPS_PER_FORMAT);
    if (code === '' || !KNOWN_FORMAT.test(code) || !isValidFormat(code)) unsure(`the format ${code}`);
    if (typeof value === 'boolean') return toText(value);
    const number = typeof value === 'string' ? parseNumber(value) : (value ?? 0);
    if (number === undefined) return made(format(code, value));
    if (
      /[ymdhs]/i.test(code.replace(/"[^"]*"|\\./g, '')) &&
      (number < 0 || (number < FIRST_TRUE_DAY && /[yd]|mmm/i.test(code)))
    )
      unsure('a date before March 1900');
    return made(format(code, toShownDigits(number), { nbsp: false }));
  }),
};
