// Functions of many numbers.
import * as formulajs from '@formulajs/formulajs';
import { haveSameShape, isCells, type Matrix, type Operand, Range } from '../arrays';
import { spend, unsure } from '../limits';
import {
  addLast,
  catching,
  CellError,
  DIV_ERROR,
  fail,
  NA_ERROR,
  NUM_ERROR,
  type Scalar,
  toNumber,
  toPlain,
  VALUE_ERROR,
} from '../values';
import { define, type Definition, type Definitions, defineRepeating } from './define';
import { checked } from './numbers';

/** Sorting, or a call into the library, costs this much for each number. */
const STEPS_PER_NUMBER = 10;
const STEPS_PER_ITERATED_FLOW = 200;
/** A rate of return leaves less than this share of the flows as their present value. */
const SOLVED = 1e-9;

/** A range gives only its numbers, but a value that is written out is converted. */
function numbersOf(operands: Operand[]): number[] {
  const numbers: number[] = [];
  for (const operand of operands) {
    if (!isCells(operand)) {
      numbers.push(toNumber(operand));
      continue;
    }
    const matrix = operand.matrix();
    // What fills a whole column below the sheet's last row is looked at once, unless it is a number.
    const length = isNumber(matrix.rest) ? matrix.size : Math.min(matrix.size, matrix.count + 1);
    spend(length);
    for (let index = 0; index < length; index++) {
      const value = matrix.item(index);
      if (typeof value === 'number') numbers.push(value);
      else toPlain(value);
    }
  }
  return numbers;
}

function costly(numbers: number[]): number[] {
  spend(numbers.length * STEPS_PER_NUMBER);
  return numbers;
}

const sorted = (numbers: number[]): Float64Array => Float64Array.from(costly(numbers)).sort();

export type Statistic = (numbers: number[]) => Scalar;

export const sum = (numbers: number[]): number =>
  numbers.reduce((total, number, index) => (index === numbers.length - 1 ? addLast(total, number) : total + number), 0);
export const average: Statistic = (numbers) => (numbers.length === 0 ? DIV_ERROR : sum(numbers) / numbers.length);
export const max: Statistic = (numbers) => numbers.reduce((a, b) => Math.max(a, b), numbers[0] ?? 0);
const min: Statistic = (numbers) => numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 0);
const product: Statistic = (numbers) => (numbers.length === 0 ? 0 : numbers.reduce((a, b) => a * b));
const count: Statistic = (numbers) => numbers.length;
const median: Statistic = (numbers) => (numbers.length === 0 ? NUM_ERROR : checked(formulajs.MEDIAN(costly(numbers))));

const spread =
  (run: (numbers: number[]) => unknown, least: number): Statistic =>
  (numbers) =>
    numbers.length < least ? DIV_ERROR : checked(run(costly(numbers)));
const [stdev, stdevP] = [spread(formulajs.STDEV.S, 2), spread(formulajs.STDEV.P, 1)];
const [variance, varianceP] = [spread(formulajs.VAR.S, 2), spread(formulajs.VAR.P, 1)];

function smallest(numbers: number[], rank: number, fromTop = false): Scalar {
  if (!Number.isInteger(rank)) unsure('a rank with a fraction');
  return rank < 1 || rank > numbers.length ? NUM_ERROR : sorted(numbers).at(fromTop ? -rank : rank - 1)!;
}

const percentile = (numbers: number[], share: number): Scalar =>
  numbers.length === 0 || share < 0 || share > 1
    ? NUM_ERROR
    : checked(formulajs.PERCENTILE.INC(costly(numbers), share));

const ofAll = (statistic: Statistic): Definition =>
  defineRepeating([], ['operand'], (operands) => statistic(numbersOf(operands.flat())));

const counting = (countsInCells: (value: Scalar) => boolean, countsAlone: (value: Scalar) => boolean): Definition =>
  defineRepeating([], ['operand'], (operands) =>
    sum(
      operands.map(([one]) =>
        isCells(one) ? one.matrix().values().filter(countsInCells).length : Number(countsAlone(one)),
      ),
    ),
  );

const isNumber = (value: Scalar): value is number => typeof value === 'number';
const isFilled = (value: Scalar): boolean => value !== null;

/** By the number that `SUBTOTAL` and `AGGREGATE` give them, less one. */
const NUMBERED = [average, count, count, max, min, product, stdev, stdevP, sum, variance, varianceP];
const [COUNT, COUNTA, LARGE, SMALL] = [2, 3, 14, 15];
/** `SUBTOTAL` adds this to the number, to leave out hidden rows. */
const WITHOUT_HIDDEN = 100;
const IS_SUBTOTAL = /\b(?:SUBTOTAL|AGGREGATE)\(/i;

function subtotalValues(range: Operand, skipsHidden: boolean): Scalar[] {
  if (!(range instanceof Range)) return unsure('a value in place of a range');
  const { sheet, top, left, columns } = range;
  const hidden = sheet.hiddenRows();
  return range
    .matrix()
    .values()
    .filter((value, index) => {
      const row = top + Math.floor(index / columns);
      if (value === null || IS_SUBTOTAL.test(sheet.formulaText(row, left + (index % columns)))) return false;
      // Rows that a filter hides are always left out, and the file does not say what hid a row.
      return !hidden.has(row) || (skipsHidden ? false : unsure('a subtotal of hidden rows'));
    });
}

function summarize(code: number, values: Scalar[]): Scalar {
  if (code === COUNT || code === COUNTA) return values.filter(code === COUNT ? isNumber : isFilled).length;
  return (NUMBERED[code - 1] ?? fail(VALUE_ERROR))(values.map(toPlain).filter(isNumber));
}

/** The places at which both arrays have a number. */
function paired(run: (first: number[], second: number[]) => unknown): Definition {
  return define(['array', 'array'], [], (first, second) => {
    if (first.size !== second.size) return NA_ERROR;
    const places = first
      .values()
      .flatMap((value, at) => (isNumber(toPlain(value)) && isNumber(toPlain(second.item(at))) ? at : []));
    const [a, b] = [first, second].map((matrix) => costly(places.map((at) => matrix.item(at) as number)));
    return checked(run(a!, b!));
  });
}

const rank = define(['number', 'cells'], ['boolean'], (number, cells, isAscending = false) => {
  const numbers = cells.matrix().values().filter(isNumber);
  return numbers.includes(number)
    ? 1 + numbers.filter((other) => (isAscending ? other < number : other > number)).length
    : NA_ERROR;
});
const PERCENTILE = define(['cells', 'number'], [], (cells, share) => percentile(numbersOf([cells]), share));
const QUARTILE = define(['cells', 'integer'], [], (cells, quarter) => percentile(numbersOf([cells]), quarter / 4));

export const AGGREGATES: Definitions = {
  SUM: ofAll(sum),
  AVERAGE: ofAll(average),
  MAX: ofAll(max),
  MIN: ofAll(min),
  PRODUCT: ofAll(product),
  MEDIAN: ofAll(median),
  SUMSQ: ofAll((numbers) => sum(numbers.map((number) => number * number))),
  STDEV: ofAll(stdev),
  'STDEV.S': ofAll(stdev),
  STDEVP: ofAll(stdevP),
  'STDEV.P': ofAll(stdevP),
  VAR: ofAll(variance),
  'VAR.S': ofAll(variance),
  VARP: ofAll(varianceP),
  'VAR.P': ofAll(varianceP),
  COUNT: counting(isNumber, (value) => isNumber(catching(() => toNumber(value)))),
  COUNTA: counting(isFilled, () => true),
  COUNTBLANK: define(
    ['cells'],
    [],
    (cells) =>
      cells.size -
      cells
        .matrix()
        .values()
        .filter((value) => value !== null && value !== '').length,
  ),
  SMALL: define(['cells', 'number'], [], (cells, place) => smallest(numbersOf([cells]), place)),
  LARGE: define(['cells', 'number'], [], (cells, place) => smallest(numbersOf([cells]), place, true)),
  RANK: rank,
  'RANK.EQ': rank,
  PERCENTILE,
  'PERCENTILE.INC': PERCENTILE,
  QUARTILE,
  'QUARTILE.INC': QUARTILE,
  CORREL: paired(formulajs.CORREL),
  SLOPE: paired(formulajs.SLOPE),
  INTERCEPT: paired(formulajs.INTERCEPT),
  NPV: defineRepeating(['number'], ['operand'], (flows, rate) =>
    checked(formulajs.NPV(rate, costly(numbersOf(flows.flat())))),
  ),
  IRR: define(['cells'], ['number'], (cells, guess) => {
    const flows = costly(numbersOf([cells]));
    const signs = flows.filter(Boolean).map(Math.sign);
    // Only flows that change their sign once have a single rate.
    if (signs.filter((sign, at) => at > 0 && sign !== signs[at - 1]).length !== 1)
      unsure('flows without a single rate of return');
    spend(flows.length * STEPS_PER_ITERATED_FLOW);
    const rate = checked(formulajs.IRR(flows, guess));
    const rest = checked(formulajs.NPV(rate, flows)) / sum(flows.map(Math.abs));
    return rate > -1 && Math.abs(rest) < SOLVED ? rate : unsure('a rate of return that is hard to find');
  }),
  SUMPRODUCT: defineRepeating([], ['array'], (groups) => {
    const matrices = groups.flat();
    if (!matrices.every((matrix) => haveSameShape(matrix, matrices[0]!))) return VALUE_ERROR;
    const multiply = (pick: (matrix: Matrix) => Scalar): number =>
      matrices.map((matrix) => toPlain(pick(matrix))).reduce<number>((a, b) => (isNumber(b) ? a * b : 0), 1);
    const stored = Math.max(...matrices.map((matrix) => matrix.count));
    spend(stored * matrices.length);
    let total = 0;
    for (let index = 0; index < stored; index++) total += multiply((matrix) => matrix.item(index));
    const others = matrices[0]!.size - stored;
    return others === 0 ? total : total + others * multiply(({ rest }) => rest);
  }),
  SUBTOTAL: defineRepeating(['integer'], ['cells'], (ranges, code) =>
    summarize(
      code % WITHOUT_HIDDEN,
      ranges.flatMap(([range]) => subtotalValues(range, code > WITHOUT_HIDDEN)),
    ),
  ),
  // Only the form that picks from an array and passes over its errors.
  AGGREGATE: define(['integer', 'integer', 'array'], ['number'], (code, option, matrix, place) => {
    const IGNORES_ERRORS = 6;
    if (
      option !== IGNORES_ERRORS ||
      code > SMALL ||
      code >= LARGE !== (place !== undefined) ||
      (code > NUMBERED.length && code < LARGE)
    )
      unsure('this form of the function AGGREGATE');
    const values = matrix.values().filter((value) => !(value instanceof CellError));
    return place === undefined ? summarize(code, values) : smallest(values.filter(isNumber), place, code === LARGE);
  }),
};
