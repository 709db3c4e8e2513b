// How a function states its parameters, so that the evaluator can convert its arguments as Excel does.
import type { Cells, Matrix, Operand } from '../arrays';
import type { Plain, Scalar } from '../values';

interface ParameterTypes {
  // These take one value. Given an array, the function is applied to each of its values.
  number: number;
  /** Without its fraction. */
  integer: number;
  text: string;
  boolean: boolean;
  value: Plain;
  valueOrError: Scalar;
  // These take a whole range or array.
  cells: Cells;
  /** As it was given, since `SUM("1")` differs from the sum of a cell that holds "1". */
  operand: Operand;
  /** Evaluated as in an array formula, in any formula. */
  array: Matrix;
  /** The same, but a range stays one and is not read whole. */
  arrayOrRange: Cells;
}

export type Parameter = keyof ParameterTypes;
type Arguments<List extends readonly Parameter[]> = { -readonly [Index in keyof List]: ParameterTypes[List[Index]] };

export interface Definition {
  required: readonly Parameter[];
  optional: readonly Parameter[];
  /** Whether the optional parameters come any number of times. */
  repeats: boolean;
  run(...args: never[]): Operand;
}

export type Definitions = Record<string, Definition>;

export function define<const Required extends readonly Parameter[], const Optional extends readonly Parameter[]>(
  required: Required,
  optional: Optional,
  run: (...args: [...Arguments<Required>, ...Partial<Arguments<Optional>>]) => Operand,
): Definition {
  return { required, optional, repeats: false, run: run as unknown as Definition['run'] };
}

/** For a function whose last parameters come once or more. */
export function defineRepeating<const First extends readonly Parameter[], const Group extends readonly Parameter[]>(
  first: First,
  group: Group,
  run: (groups: Arguments<Group>[], ...first: Arguments<First>) => Operand,
): Definition {
  return {
    required: [...first, ...group],
    optional: group,
    repeats: true,
    run(...args: unknown[]): Operand {
      const groups: unknown[] = [];
      for (let at = first.length; at < args.length; at += group.length) groups.push(args.slice(at, at + group.length));
      return run(groups as Arguments<Group>[], ...(args.slice(0, first.length) as Arguments<First>));
    },
  };
}
