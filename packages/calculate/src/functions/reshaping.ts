// Functions that give an array.
import { Matrix } from '../arrays';
import { spend, unsure } from '../limits';
import { type Scalar, toBoolean, toKey, VALUE_ERROR } from '../values';
import { define, type Definitions } from './define';

const STEPS_PER_ROW = 30;

const transpose = (matrix: Matrix): Matrix =>
  Matrix.from(matrix.columns, matrix.rows, (row, column) => matrix.at(column, row));

function rowNumbers({ rows }: Matrix): number[] {
  spend(rows * STEPS_PER_ROW);
  return Array.from({ length: rows }, (_, row) => row);
}

const pickRows = (matrix: Matrix, rows: number[]): Matrix =>
  rows.length === 0
    ? unsure('an empty array')
    : Matrix.from(rows.length, matrix.columns, (row, column) => matrix.at(rows[row]!, column));

/** Applies to the columns what is written for rows. */
const along = (isByColumn: boolean, matrix: Matrix, change: (matrix: Matrix) => Matrix): Matrix =>
  isByColumn ? transpose(change(transpose(matrix))) : change(matrix);

function distinctRows(matrix: Matrix, onlyOnce: boolean): Matrix {
  const groups = new Map<string, number[]>();
  const spell = (value: Scalar): string => `${typeof value} ${String(toKey(value))}`;
  for (const row of rowNumbers(matrix)) {
    const key = matrix.slice(row, 0, 1, matrix.columns).values().map(spell).join('\0');
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return pickRows(
    matrix,
    [...groups.values()].flatMap((rows) => (onlyOnce && rows.length > 1 ? [] : rows[0]!)),
  );
}

export const RESHAPING: Definitions = {
  UNIQUE: define(['array'], ['boolean', 'boolean'], (array, isByColumn = false, onlyOnce = false) =>
    along(isByColumn, array, (matrix) => distinctRows(matrix, onlyOnce)),
  ),
  FILTER: define(['array', 'array'], ['operand'], (array, include, otherwise = null) => {
    const isByColumn = include.columns > 1 || include.rows !== array.rows;
    if (isByColumn && (include.rows > 1 || include.columns !== array.columns)) return VALUE_ERROR;
    const kept = include.values().flatMap((value, at) => (toBoolean(value) ? at : []));
    return kept.length === 0 && otherwise !== null
      ? otherwise
      : along(isByColumn, array, (matrix) => pickRows(matrix, kept));
  }),
};
