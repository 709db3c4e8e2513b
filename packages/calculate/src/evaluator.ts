// Evaluates one formula. What needs its cell, or leaves some arguments unevaluated, is here; the rest is in functions/.
import { broadcast, firstValue, isCells, Matrix, type Operand, Range, STEPS_PER_RESULT, toCells } from './arrays';
import type { Compiler } from './compiler';
import { type Call, type Expression, toRange } from './expression';
import { findFunction } from './functions';
import type { Definition, Parameter } from './functions/define';
import { SHEET_COLUMNS, SHEET_ROWS, spend, unsure } from './limits';
import type { Task } from './sheet-cells';
import {
  catching,
  CellError,
  fail,
  NA_ERROR,
  NUM_ERROR,
  REF_ERROR,
  type Scalar,
  toBoolean,
  toNumber,
  toPlain,
  toText,
  VALUE_ERROR,
} from './values';

/**
 * What becomes of a range where one value is expected. An `array` formula takes all its values, and a `plain` one that
 * in its own row or column. In an argument that takes a range, a plain formula does the same, though its author may
 * mean the other: that is `unclear`. An argument that takes an array is `forced`, but not the `IF` within it.
 */
type Mode = 'plain' | 'unclear' | 'forced' | 'array';

/** For the parameters that take one value. */
const CONVERSIONS = new Map<Parameter, (value: Scalar) => Scalar>([
  ['number', toNumber],
  ['integer', (value) => Math.trunc(toNumber(value))],
  ['text', toText],
  ['boolean', toBoolean],
  ['value', toPlain],
  ['valueOrError', (value) => value],
]);

const constant = (value: Scalar): Expression => ({ type: 'constant', value });

function checkCount({ name, args }: Call, least: number, most: number, step = 1): void {
  if (args.length < least || args.length > most || (args.length - least) % step !== 0)
    unsure(`the function ${name} with ${args.length} arguments`);
}

const parameterAt = ({ required, optional }: Definition, index: number): Parameter =>
  required[index] ?? optional[(index - required.length) % optional.length]!;

/** Converts the arguments in place. */
function run(definition: Definition, args: Operand[]): Operand {
  for (let index = 0; index < args.length; index++) {
    const convert = CONVERSIONS.get(parameterAt(definition, index));
    if (convert) args[index] = convert(args[index] as Scalar);
  }
  const result = definition.run(...(args as never[]));
  // Adding 0 turns -0 into 0.
  return typeof result !== 'number' ? result : Number.isFinite(result) ? result + 0 : NUM_ERROR;
}

export class Evaluator {
  constructor(
    private readonly task: Task,
    private readonly compiler: Compiler,
    private readonly date1904: boolean,
  ) {}

  result(whole: Expression): Scalar | Matrix {
    const isSum = whole.type === 'call' && (whole.name === '+' || whole.name === '-');
    const mode = this.task.array ? 'array' : 'plain';
    const result = catching(() => this.single(isSum ? { ...whole, name: `last${whole.name}` } : whole, mode));
    return this.task.array ? toCells(result).matrix() : (firstValue(result) ?? 0);
  }

  private evaluate(expression: Expression, mode: Mode): Operand {
    switch (expression.type) {
      case 'reference':
        return toRange(expression, this.task.formula);
      case 'constant':
        return expression.value;
      case 'omitted':
        return null;
      case 'unknown':
        return unsure(expression.cause);
      case 'call':
        spend(STEPS_PER_RESULT);
        return catching(() => this.call(expression, mode));
    }
  }

  /** Evaluates where one value is expected. */
  private single(expression: Expression, mode: Mode): Scalar | Matrix {
    const operand = this.evaluate(expression, mode);
    if (!isCells(operand)) return operand;
    if (operand.size === 1) return operand.at(0, 0);
    if (operand instanceof Matrix || mode === 'array' || mode === 'forced') return operand.matrix();
    return mode === 'plain' ? this.intersect(operand) : unsure('an array in a formula that is not an array formula');
  }

  private scalar(expression: Expression, mode: Mode): Scalar {
    const value = this.single(expression, mode);
    return value instanceof Matrix ? unsure('an array in place of one value') : value;
  }

  private range(expression: Expression, mode: Mode): Range {
    const operand = this.evaluate(expression, mode);
    if (operand instanceof CellError) throw operand;
    return operand instanceof Range ? operand : unsure('a value in place of a range');
  }

  private intersect(range: Range): Scalar {
    const row = range.rows === 1 ? 0 : this.task.formula.row - range.top;
    const column = range.columns === 1 ? 0 : this.task.formula.column - range.left;
    const isInside = row >= 0 && row < range.rows && column >= 0 && column < range.columns;
    return isInside ? range.at(row, column) : unsure('a range in place of one value');
  }

  private call(call: Call, mode: Mode): Operand {
    const { name, args } = call;
    const definition = findFunction(name, this.date1904);
    if (definition) return this.apply(definition, call, mode);
    const outer = mode === 'forced' ? 'unclear' : mode;
    switch (name) {
      case 'IF':
        checkCount(call, 2, 3);
        return this.choose(args[0]!, [args[1]!, args[2] ?? constant(false)], outer, (test) =>
          toBoolean(test) ? 0 : 1,
        );
      case 'CHOOSE':
        checkCount(call, 2, Infinity);
        return this.choose(args[0]!, args.slice(1), outer, (index) => Math.trunc(toNumber(index)) - 1);
      case 'IFERROR':
      case 'IFNA':
        checkCount(call, 2, 2);
        return this.replaceErrors(call, outer);
      case 'ROW':
      case 'COLUMN':
        checkCount(call, 0, 1);
        return this.numberLines(call, mode);
      case 'OFFSET':
        checkCount(call, 3, 5);
        return this.offset(args, mode);
      case 'INDIRECT':
        checkCount(call, 1, 1);
        return this.range(this.compiler.compileReference(toText(this.scalar(args[0]!, mode)), this.task), mode);
      case 'named':
        return this.evaluate(args[0]!, 'array');
      case 'plus':
        return this.single(args[0]!, mode);
      case 'this row': {
        const data = this.range(args[0]!, mode);
        const row = this.task.formula.row - data.top;
        return row >= 0 && row < data.rows ? data.slice(row, 0, 1, data.columns) : unsure('a row outside its table');
      }
      default:
        return unsure(/^[A-Z_]/.test(name) ? `the function ${name}` : 'a union or an intersection of ranges');
    }
  }

  private apply(definition: Definition, call: Call, mode: Mode): Operand {
    const { required, optional, repeats } = definition;
    if (repeats) checkCount(call, required.length, Infinity, optional.length);
    else checkCount(call, required.length, required.length + optional.length);
    const args: Operand[] = [];
    let hasArrays = false;
    for (const expression of call.args) {
      const parameter = parameterAt(definition, args.length);
      const value = this.argument(expression, parameter, mode);
      hasArrays ||= value instanceof Matrix && CONVERSIONS.has(parameter);
      args.push(value);
    }
    if (!hasArrays) return run(definition, args);
    const takesOne = (index: number): boolean => CONVERSIONS.has(parameterAt(definition, index));
    // These take the first value of an array, unless it has passed through another function.
    if (/^(?:INDEX|[VH]LOOKUP)$/.test(call.name) && !(this.task.array && this.fillsSeveralCells()))
      unsure(`the function ${call.name} with an array in place of one value`);
    const singles = args.map((value, index) => (takesOne(index) ? (value as Scalar | Matrix) : null));
    return broadcast(singles, (values) => {
      const result = run(
        definition,
        args.map((value, index) => (takesOne(index) ? (values[index] as Scalar) : value)),
      );
      return isCells(result) && result.size > 1 ? unsure('an array of arrays') : firstValue(result);
    });
  }

  private fillsSeveralCells(): boolean {
    const { array, formula } = this.task;
    return formula.spills || array!.top < array!.bottom || array!.left < array!.right;
  }

  private argument(expression: Expression, parameter: Parameter, mode: Mode): Operand {
    if (CONVERSIONS.has(parameter)) return this.single(expression, mode);
    const inner =
      parameter === 'array' || parameter === 'arrayOrRange' ? 'forced' : mode === 'plain' ? 'unclear' : mode;
    const operand = this.evaluate(expression, mode === 'array' ? mode : inner);
    if (parameter === 'operand') return operand;
    if (operand instanceof CellError) throw operand;
    return parameter === 'array' ? toCells(operand).matrix() : toCells(operand);
  }

  /** Evaluates only the choice that is picked, unless an array picks several. */
  private choose(selector: Expression, choices: Expression[], mode: Mode, pick: (value: Scalar) => number): Operand {
    const picked = this.single(selector, mode);
    const filled = choices.map((choice) => (choice.type === 'omitted' ? constant(0) : choice));
    if (!(picked instanceof Matrix)) return this.evaluate(filled[pick(picked)] ?? fail(VALUE_ERROR), mode);
    const operands = filled.map((choice) => toCells(this.evaluate(choice, mode)));
    const values = operands.map((cells) => (cells.size === 1 ? cells.at(0, 0) : cells.matrix()));
    return broadcast([picked, ...values], ([value, ...all]) => {
      const chosen = all[pick(value as Scalar)];
      return chosen === undefined ? VALUE_ERROR : (chosen ?? 0);
    });
  }

  private replaceErrors({ name, args }: Call, mode: Mode): Operand {
    const isCaught = (value: unknown): boolean => (name === 'IFNA' ? value === NA_ERROR : value instanceof CellError);
    const tried = this.single(args[0]!, mode);
    if (!(tried instanceof Matrix)) return isCaught(tried) ? this.single(args[1]!, mode) : tried;
    return broadcast([tried, this.single(args[1]!, mode)], ([value, other]) => (isCaught(value) ? other : value) ?? 0);
  }

  private numberLines({ name, args: [reference] }: Call, mode: Mode): Operand {
    const { sheet, formula, array } = this.task;
    const own = array ? Range.of(sheet, array) : new Range(sheet, formula.row, formula.column, 1, 1);
    const { top, left, rows, columns } = reference ? this.range(reference, mode) : own;
    const [first, count] = name === 'ROW' ? [top + 1, rows] : [left + 1, columns];
    if (count === 1 || mode === 'plain') return first;
    if (mode === 'unclear') unsure('an array in a formula that is not an array formula');
    return Matrix.from(name === 'ROW' ? count : 1, name === 'ROW' ? 1 : count, (row, column) => first + row + column);
  }

  private offset([start, ...sizes]: Expression[], mode: Mode): Range {
    const range = this.range(start!, mode);
    const [down = 0, across = 0, rows = range.rows, columns = range.columns] = sizes.map((size) =>
      size.type === 'omitted' ? undefined : toNumber(this.scalar(size, mode)),
    );
    if (![down, across, rows, columns].every(Number.isInteger) || rows < 0 || columns < 0)
      unsure('the function OFFSET with a fraction or a negative size');
    const moved = range.slice(down, across, rows, columns);
    const { top, left, bottom, right } = moved.area;
    return moved.size === 0 || top < 0 || left < 0 || bottom >= SHEET_ROWS || right >= SHEET_COLUMNS
      ? fail(REF_ERROR)
      : moved;
  }
}
