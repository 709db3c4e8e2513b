import { type Cells, type Matrix, type Operand } from '../arrays';
import { spend, unsure } from '../limits';
import { CellError, compare, fail, NA_ERROR, type Plain, REF_ERROR, type Scalar, VALUE_ERROR } from '../values';
import { define, type Definition, type Definitions } from './define';
import { hasWildcards, toFinder } from './wildcards';

const NOT_FOUND = -1;

const found = (index: number): number => (index === NOT_FOUND ? fail(NA_ERROR) : index);
const isLine = ({ rows, columns }: Cells): boolean => rows === 1 || columns === 1;
const isLike = (value: Scalar, wanted: Plain): value is Plain => value !== null && typeof value === typeof wanted;

function findExact(line: Matrix, wanted: Plain): number {
  if (wanted === null) return NOT_FOUND;
  if (typeof wanted !== 'string' || !hasWildcards(wanted)) return line.find(wanted)[0] ?? NOT_FOUND;
  const find = toFinder(wanted, true);
  return line.values().findIndex((value) => typeof value === 'string' && find(value) >= 0);
}

/**
 * The last value that is not past the wanted one. It halves the line as Excel does, passing over values of other types,
 * so that it also agrees where the line is not sorted.
 */
function findInSorted(line: Matrix, wanted: Plain, direction = 1): number {
  if (wanted === null) return NOT_FOUND;
  let best = NOT_FOUND;
  const length = line.rest === null || line.rest instanceof CellError ? line.count : line.size;
  for (let low = 0, high = line.size - 1; low <= high;) {
    const middle = (low + high) >> 1;
    let at = middle;
    const end = Math.min(high, length - 1);
    while (at <= end && !isLike(line.item(at), wanted)) at++;
    spend(at - middle + 1);
    const order = at > end ? 1 : direction * compare(line.item(at) as Plain, wanted);
    if (order > 0) high = middle - 1;
    else if (order < 0) [best, low] = [at, at + 1];
    else {
      const isEqual = (value: Scalar): boolean => isLike(value, wanted) && compare(value, wanted) === 0;
      best = at;
      while (direction > 0 && best < high && isEqual(line.item(best + 1))) best++;
      spend(best - at);
      return direction < 0 && at > 0 && isEqual(line.item(at - 1)) ? unsure('equal values in falling order') : best;
    }
  }
  return best;
}

/** `mode` is 0 for an equal value, -1 or 1 for the next smaller or larger where there is none, and 2 for a pattern. */
function findAnywhere(cells: Cells, wanted: Plain, mode: number, direction: number): number {
  if (!isLine(cells)) throw VALUE_ERROR;
  const line = cells.matrix();
  if (wanted === null || Math.abs(direction) !== 1 || mode < -1 || mode > 2 || (mode === 2 && direction < 0))
    unsure('this form of a lookup');
  if (mode === 2) return findExact(line, wanted);
  const pick = (value: Plain): number => line.find(value).at(direction > 0 ? 0 : -1) ?? NOT_FOUND;
  if (mode === 0 || pick(wanted) !== NOT_FOUND) return pick(wanted);
  const values = line.values().filter((value) => value !== null);
  if (!values.every((value) => isLike(value, wanted))) unsure('the nearest among values of several types');
  const beyond = (values as Plain[]).filter((value) => mode * compare(value, wanted) > 0);
  return beyond.length === 0 ? NOT_FOUND : pick(beyond.reduce((a, b) => (mode * compare(a, b) < 0 ? a : b)));
}

const firstColumn = (cells: Cells): Matrix => cells.slice(0, 0, cells.rows, 1).matrix();
const firstRow = (cells: Cells): Matrix => cells.slice(0, 0, 1, cells.columns).matrix();

const tableLookup = (isVertical: boolean): Definition =>
  define(['value', 'cells', 'integer'], ['boolean'], (wanted, table, number, isSorted = true) => {
    const keys = isVertical ? firstColumn(table) : firstRow(table);
    const index = found(isSorted ? findInSorted(keys, wanted) : findExact(keys, wanted));
    if (number < 1) return VALUE_ERROR;
    if (number > (isVertical ? table.columns : table.rows)) return REF_ERROR;
    return isVertical ? table.at(index, number - 1) : table.at(number - 1, index);
  });

function index(cells: Cells, first: number, second: number | undefined): Operand {
  if (second === undefined && !isLine(cells)) unsure('the function INDEX without a column');
  const [row, column] = second === undefined && cells.rows === 1 ? [0, first] : [first, second ?? 0];
  if (row < 0 || column < 0) return VALUE_ERROR;
  if (row > cells.rows || column > cells.columns) return REF_ERROR;
  // 0 stands for every row, or every column.
  return cells.slice(Math.max(0, row - 1), Math.max(0, column - 1), row ? 1 : cells.rows, column ? 1 : cells.columns);
}

export const LOOKUPS: Definitions = {
  VLOOKUP: tableLookup(true),
  HLOOKUP: tableLookup(false),
  MATCH: define(['value', 'cells'], ['number'], (wanted, cells, type = 1) => {
    if (!isLine(cells)) return NA_ERROR;
    return (
      1 + found(type === 0 ? findExact(cells.matrix(), wanted) : findInSorted(cells.matrix(), wanted, Math.sign(type)))
    );
  }),
  LOOKUP: define(['value', 'array'], ['arrayOrRange'], (wanted, keys, results) => {
    if (!results) {
      if (keys.columns > keys.rows) return keys.at(keys.rows - 1, found(findInSorted(firstRow(keys), wanted)));
      return keys.at(found(findInSorted(firstColumn(keys), wanted)), keys.columns - 1);
    }
    if (!isLine(keys) || !isLine(results)) unsure('this form of a lookup');
    const place = found(findInSorted(keys, wanted));
    if (place >= results.size) unsure('this form of a lookup');
    return results.rows === 1 ? results.at(0, place) : results.at(place, 0);
  }),
  XLOOKUP: define(
    ['value', 'arrayOrRange', 'arrayOrRange'],
    ['operand', 'integer', 'integer'],
    (wanted, keys, results, otherwise = null, mode = 0, direction = 1) => {
      const isVertical = keys.columns === 1 && keys.rows === results.rows;
      if (!isVertical && (keys.rows > 1 || keys.columns !== results.columns)) return VALUE_ERROR;
      const place = findAnywhere(keys, wanted, mode, direction || 1);
      if (place === NOT_FOUND) return otherwise ?? NA_ERROR;
      return isVertical ? results.slice(place, 0, 1, results.columns) : results.slice(0, place, results.rows, 1);
    },
  ),
  INDEX: define(['arrayOrRange', 'integer'], ['integer'], index),
  ROWS: define(['arrayOrRange'], [], ({ rows }) => rows),
  COLUMNS: define(['arrayOrRange'], [], ({ columns }) => columns),
};
