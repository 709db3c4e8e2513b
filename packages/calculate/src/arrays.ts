// The two kinds of operand that hold several values: an array, and a range of a sheet.
import type { Area } from '@eparse/workbook';
import { allocate, spend } from './limits';
import { catching, NA_ERROR, type Scalar, toKey } from './values';

/** A value that is worked out costs more than one that is only visited. */
export const STEPS_PER_RESULT = 5;
const STEPS_PER_INDEX_ENTRY = 20;

export class Matrix {
  private positions: Map<Scalar, number[]> | undefined;

  /** The first `count` of `stored` are its values row by row, and all others are `rest`, as below a sheet's last row. */
  constructor(
    readonly rows: number,
    readonly columns: number,
    private readonly stored: readonly Scalar[],
    readonly count = stored.length,
    readonly rest: Scalar = null,
  ) {}

  static from(rows: number, columns: number, valueAt: (row: number, column: number) => Scalar): Matrix {
    allocate(rows * columns, STEPS_PER_RESULT);
    const values: Scalar[] = [];
    for (let row = 0; row < rows; row++)
      for (let column = 0; column < columns; column++) values.push(valueAt(row, column));
    return new Matrix(rows, columns, values);
  }

  get size(): number {
    return this.rows * this.columns;
  }

  item(index: number): Scalar {
    return index < this.count ? (this.stored[index] as Scalar) : this.rest;
  }

  at(row: number, column: number): Scalar {
    return this.item(row * this.columns + column);
  }

  /** As an operator sees it: a single row or column repeats. */
  stretchedAt(row: number, column: number): Scalar {
    const down = this.rows === 1 ? 0 : row;
    const across = this.columns === 1 ? 0 : column;
    return down < this.rows && across < this.columns ? this.at(down, across) : NA_ERROR;
  }

  /** How many items there are to visit, which leaves out the blanks below a sheet's last row. */
  visit(): number {
    const length = this.rest === null ? this.count : this.size;
    spend(length);
    return length;
  }

  /** The items that `visit` counts. */
  values(): Scalar[] {
    return Array.from({ length: this.visit() }, (_, index) => this.item(index));
  }

  /** Where a value stands, in order. The index is kept, since a column of formulas looks into one range. */
  find(value: Scalar): readonly number[] {
    if (!this.positions) {
      const length = this.visit();
      spend(length * STEPS_PER_INDEX_ENTRY);
      this.positions = new Map();
      for (let index = 0; index < length; index++) {
        const key = toKey(this.item(index));
        if (!this.positions.get(key)?.push(index)) this.positions.set(key, [index]);
      }
    }
    return this.positions.get(toKey(value)) ?? [];
  }

  slice(top: number, left: number, rows: number, columns: number): Matrix {
    if (rows === this.rows && columns === this.columns) return this;
    return Matrix.from(rows, columns, (row, column) => this.at(top + row, left + column));
  }

  matrix(): Matrix {
    return this;
  }
}

/** What a range reads. A cell with a formula is calculated when it is first read. */
export interface CellSource {
  value(row: number, column: number): Scalar;
  matrix(area: Area): Matrix;
  /** The formula of a cell, or empty. */
  formulaText(row: number, column: number): string;
  hiddenRows(): ReadonlySet<number>;
}

export class Range {
  constructor(
    readonly sheet: CellSource,
    readonly top: number,
    readonly left: number,
    readonly rows: number,
    readonly columns: number,
  ) {}

  static of(sheet: CellSource, { top, left, bottom, right }: Area): Range {
    return new Range(sheet, top, left, bottom - top + 1, right - left + 1);
  }

  get size(): number {
    return this.rows * this.columns;
  }

  get area(): Area {
    const { top, left } = this;
    return { top, left, bottom: top + this.rows - 1, right: left + this.columns - 1 };
  }

  at(row: number, column: number): Scalar {
    return this.sheet.value(this.top + row, this.left + column);
  }

  slice(top: number, left: number, rows: number, columns: number): Range {
    return new Range(this.sheet, this.top + top, this.left + left, rows, columns);
  }

  matrix(): Matrix {
    return this.sheet.matrix(this.area);
  }
}

export type Cells = Matrix | Range;
export type Operand = Scalar | Cells;

export const isCells = (operand: unknown): operand is Cells => operand instanceof Range || operand instanceof Matrix;

export const toCells = (operand: Operand): Cells => (isCells(operand) ? operand : new Matrix(1, 1, [operand]));

export const haveSameShape = (a: Cells, b: Cells): boolean => a.rows === b.rows && a.columns === b.columns;

export const firstValue = (operand: Operand): Scalar => (isCells(operand) ? operand.at(0, 0) : operand);

/** Applies a function of single values to each place of some arrays, as an array formula does. */
export function broadcast(operands: (Scalar | Matrix)[], apply: (values: Scalar[]) => Scalar): Matrix {
  const matrices = operands.filter((operand) => operand instanceof Matrix);
  const applyTo = (pick: (matrix: Matrix) => Scalar): Scalar =>
    catching(() => apply(operands.map((operand) => (operand instanceof Matrix ? pick(operand) : operand))));
  const rows = Math.max(...matrices.map((matrix) => matrix.rows));
  const columns = Math.max(...matrices.map((matrix) => matrix.columns));
  if (!matrices.every((matrix) => haveSameShape(matrix, matrices[0]!)))
    return Matrix.from(rows, columns, (row, column) => applyTo((matrix) => matrix.stretchedAt(row, column)));
  const count = Math.max(...matrices.map((matrix) => matrix.count));
  allocate(count, STEPS_PER_RESULT * operands.length);
  const values = Array.from({ length: count }, (_, index) => applyTo((matrix) => matrix.item(index)));
  return new Matrix(rows, columns, values, count, count < rows * columns ? applyTo(({ rest }) => rest) : null);
}
