import { isCells } from '../arrays';
import { CellError, NA_ERROR, type Scalar, toBoolean, VALUE_ERROR } from '../values';
import { define, type Definition, type Definitions, defineRepeating } from './define';

const test = (holds: (value: Scalar) => boolean): Definition => define(['valueOrError'], [], holds);

/** Texts and blanks in a range are passed over. */
const connective = (join: (truths: boolean[]) => boolean): Definition =>
  defineRepeating([], ['operand'], (operands) => {
    const truths = operands.flatMap(([operand]) => {
      if (!isCells(operand)) return toBoolean(operand);
      return operand
        .matrix()
        .values()
        .filter((value) => value !== null && typeof value !== 'string')
        .map(toBoolean);
    });
    return truths.length === 0 ? VALUE_ERROR : join(truths);
  });

export const LOGIC: Definitions = {
  TRUE: define([], [], () => true),
  FALSE: define([], [], () => false),
  NA: define([], [], () => NA_ERROR),
  NOT: define(['boolean'], [], (truth) => !truth),
  AND: connective((truths) => truths.every(Boolean)),
  OR: connective((truths) => truths.some(Boolean)),
  ISBLANK: test((value) => value === null),
  ISNUMBER: test((value) => typeof value === 'number'),
  ISTEXT: test((value) => typeof value === 'string'),
  ISNONTEXT: test((value) => typeof value !== 'string'),
  ISLOGICAL: test((value) => typeof value === 'boolean'),
  ISERROR: test((value) => value instanceof CellError),
  ISERR: test((value) => value instanceof CellError && value !== NA_ERROR),
  ISNA: test((value) => value === NA_ERROR),
  ISEVEN: define(['integer'], [], (number) => number % 2 === 0),
  ISODD: define(['integer'], [], (number) => number % 2 !== 0),
  N: define(['value'], [], (value) => (typeof value === 'string' ? 0 : Number(value))),
  T: define(['value'], [], (value) => (typeof value === 'string' ? value : '')),
};
