// Functions of single numbers. Formula.js does the mathematics, and gets nothing but numbers.
import * as formulajs from '@formulajs/formulajs';
import { spend, unsure } from '../limits';
import { DIV_ERROR, NUM_ERROR, toShownDigits } from '../values';
import { define, type Definition, type Definitions, type Parameter } from './define';

/** A call into the library takes about as long as visiting this many cells. */
const STEPS_PER_CALL = 20;
/** Bounds what the library works out in a loop, such as each period of a loan. */
const MAX_LOOP = 10_000;

/** Where the library gives an error, Excel's may be another one. */
export const checked = (result: unknown): number =>
  typeof result === 'number' && Number.isFinite(result)
    ? result
    : unsure('a function that has no result for its arguments');

const numbers = (count: number): Parameter[] => Array.from({ length: count }, () => 'number');

/** `accepts` keeps away the arguments for which the library and Excel may differ. */
function fromLibrary(
  run: (...args: never[]) => unknown,
  required: number,
  optional = 0,
  accepts: (...args: number[]) => boolean = () => true,
): Definition {
  return {
    required: numbers(required),
    optional: numbers(optional),
    repeats: false,
    run(...args) {
      spend(STEPS_PER_CALL);
      return checked(accepts(...args) && run(...args));
    },
  };
}

/** Excel rounds the 15 digits that it shows, so that 1.005 * 100 counts as 100.5. */
const rounding = (round: (number: number, digits: number) => unknown): Definition =>
  define(['number', 'integer'], [], (number, digits) => checked(round(toShownDigits(number), digits)));

const toMultiple = (round: (quotient: number) => number, number: number, step: number): number =>
  number === 0 || step === 0 ? 0 : toShownDigits(round(toShownDigits(number / step)) * step);

const positive = (run: (number: number) => number): Definition =>
  define(['number'], [], (number) => (number > 0 ? run(number) : NUM_ERROR));

const isTiming = (type = 0): boolean => type === 0 || type === 1;
const isPeriodOf = (
  _rate: number,
  period: number,
  periods: number,
  _present: number,
  _future?: number,
  type?: number,
): boolean => period >= 1 && period <= periods && isTiming(type);
const isAnnuity = (...args: number[]): boolean => isTiming(args[4]);

export const NUMBERS: Definitions = {
  ABS: fromLibrary(formulajs.ABS, 1),
  SIGN: fromLibrary(formulajs.SIGN, 1),
  INT: define(['number'], [], (number) => Math.floor(toShownDigits(number))),
  ROUND: rounding(formulajs.ROUND),
  ROUNDUP: rounding(formulajs.ROUNDUP),
  ROUNDDOWN: rounding(formulajs.ROUNDDOWN),
  TRUNC: define(['number'], ['integer'], (number, digits = 0) =>
    checked(formulajs.ROUNDDOWN(toShownDigits(number), digits)),
  ),
  CEILING: define(['number', 'number'], [], (number, step) =>
    number > 0 && step < 0 ? NUM_ERROR : toMultiple(Math.ceil, number, step),
  ),
  FLOOR: define(['number', 'number'], [], (number, step) => {
    if (step === 0 && number !== 0) return DIV_ERROR;
    return number > 0 && step < 0 ? NUM_ERROR : toMultiple(Math.floor, number, step);
  }),
  MROUND: fromLibrary(formulajs.MROUND, 2, 0, (number, step) => {
    // Excel is not consistent about a number halfway between two multiples of a fraction.
    return Number.isInteger(step) || toShownDigits(number / step) % 1 !== 0.5;
  }),
  MOD: define(['number', 'number'], [], (number, divisor) => {
    if (divisor === 0) return DIV_ERROR;
    const rest = number % divisor;
    return rest !== 0 && rest < 0 !== divisor < 0 ? rest + divisor : rest;
  }),
  QUOTIENT: define(['number', 'number'], [], (number, divisor) =>
    divisor === 0 ? DIV_ERROR : Math.trunc(number / divisor),
  ),
  EVEN: fromLibrary(formulajs.EVEN, 1),
  ODD: fromLibrary(formulajs.ODD, 1),
  SQRT: define(['number'], [], Math.sqrt),
  EXP: fromLibrary(formulajs.EXP, 1),
  LN: positive(Math.log),
  LOG10: positive(Math.log10),
  LOG: fromLibrary(formulajs.LOG, 1, 1, (number, base = 10) => number > 0 && base > 0),
  FACT: fromLibrary(formulajs.FACT, 1, 0, (number) => number >= 0 && number < MAX_LOOP),
  PI: fromLibrary(formulajs.PI, 0),
  SIN: fromLibrary(formulajs.SIN, 1),
  COS: fromLibrary(formulajs.COS, 1),
  ASIN: fromLibrary(formulajs.ASIN, 1),
  ACOS: fromLibrary(formulajs.ACOS, 1),
  ATAN: fromLibrary(formulajs.ATAN, 1),
  DEGREES: fromLibrary(formulajs.DEGREES, 1),
  RADIANS: fromLibrary(formulajs.RADIANS, 1),
  NORMDIST: fromLibrary(formulajs.NORM.DIST, 4, 0, (_x, _mean, deviation) => deviation > 0),
  NORMINV: fromLibrary(formulajs.NORM.INV, 3, 0, (p, _mean, deviation) => p > 0 && p < 1 && deviation > 0),
  PV: fromLibrary(formulajs.PV, 3, 2, isAnnuity),
  FV: fromLibrary(formulajs.FV, 3, 2, isAnnuity),
  PMT: fromLibrary(formulajs.PMT, 3, 2, isAnnuity),
  NPER: fromLibrary(formulajs.NPER, 3, 2, isAnnuity),
  IPMT: fromLibrary(formulajs.IPMT, 4, 2, isPeriodOf),
  PPMT: fromLibrary(formulajs.PPMT, 4, 2, isPeriodOf),
  SLN: fromLibrary(formulajs.SLN, 3),
};
