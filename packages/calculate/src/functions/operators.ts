import { enclose } from '@eparse/workbook/internal';
import { Range } from '../arrays';
import { unsure } from '../limits';
import { addLast, allocateText, compare, DIV_ERROR, equals, NUM_ERROR, type Scalar } from '../values';
import { define, type Definition, type Definitions } from './define';

const arithmetic = (run: (a: number, b: number) => Scalar): Definition => define(['number', 'number'], [], run);

const ordering = (holds: (order: number) => boolean): Definition =>
  define(['value', 'value'], [], (a, b) => holds(compare(a, b)));

const power = arithmetic((base, exponent) => {
  if (base === 0 && exponent <= 0) return exponent === 0 ? NUM_ERROR : DIV_ERROR;
  // Excel takes some odd roots of negative numbers.
  return base < 0 && !Number.isInteger(exponent) ? unsure('a root of a negative number') : base ** exponent;
});

export const OPERATORS: Definitions = {
  '+': arithmetic((a, b) => a + b),
  '-': arithmetic((a, b) => a - b),
  'last+': arithmetic(addLast),
  'last-': arithmetic((a, b) => addLast(a, -b)),
  '*': arithmetic((a, b) => a * b),
  '/': arithmetic((a, b) => (b === 0 ? DIV_ERROR : a / b)),
  '^': power,
  POWER: power,
  '%': define(['number'], [], (number) => number / 100),
  negate: define(['number'], [], (number) => -number),
  '&': define(['text', 'text'], [], (a, b) => {
    allocateText(a.length + b.length);
    return a + b;
  }),
  '=': define(['value', 'value'], [], equals),
  '<>': define(['value', 'value'], [], (a, b) => !equals(a, b)),
  '<': ordering((order) => order < 0),
  '<=': ordering((order) => order <= 0),
  '>': ordering((order) => order > 0),
  '>=': ordering((order) => order >= 0),
  ':': define(['cells', 'cells'], [], (from, to) => {
    if (!(from instanceof Range && to instanceof Range) || from.sheet !== to.sheet)
      unsure('a range over several sheets');
    return Range.of(from.sheet, enclose(from.area, to.area));
  }),
};
