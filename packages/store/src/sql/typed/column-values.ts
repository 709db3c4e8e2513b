// How a spreadsheet's values become those of a typed column.
import { CellKind, type RowReader, type Table } from '@eparse/core';
import type { Parameter, SqlType } from '../driver';

/** Null for a column that has had no value yet. */
export type TypedColumnType = Exclude<SqlType, 'smallint' | 'integer' | 'bigint'> | null;

const DAY = 86_400_000;
/** Every engine takes the years from 1 to 9999. */
const FIRST_DATE = Date.parse('0001-01-01');
const LAST_DATE = Date.parse('9999-12-31') + DAY - 1;

/** The narrowest type that holds a cell of the row last read; null for a blank. */
function typeOfCell(reader: RowReader, column: number): TypedColumnType {
  const number = reader.numbers[column]!;
  switch (reader.kinds[column]) {
    case CellKind.Number:
      return 'double precision';
    case CellKind.Boolean:
      return 'boolean';
    case CellKind.Date:
      return number < FIRST_DATE || number > LAST_DATE ? 'text' : number % DAY === 0 ? 'date' : 'timestamp';
    case CellKind.Time:
      return 'time';
    case CellKind.Duration:
      return 'interval';
    default:
      return reader.isBlank(column) ? null : 'text';
  }
}

/** The one type that a type's values also fit, other than text. */
export const WIDER_TYPES: Partial<Record<SqlType, TypedColumnType>> = { date: 'timestamp', time: 'interval' };

export const fits = (value: SqlType, column: TypedColumnType): boolean =>
  value === column || column === 'text' || WIDER_TYPES[value] === column;

/** What one column of a spreadsheet's table holds. */
export interface ColumnSurvey {
  /** The type that suits it best. */
  type: TypedColumnType;
  /** For each type among its values: how many have it, and the first. */
  found: Map<SqlType, { count: number; example: string }>;
}

/** The type of most values, so that a stray `n/a` leaves a column of figures fit to be summed. Labels stay together. */
function chooseType(found: ColumnSurvey['found'], errors: number, isLabel: boolean): TypedColumnType {
  const countOf = (type: TypedColumnType): number =>
    [...found].reduce((sum, [own, { count }]) => sum + (fits(own, type) ? count : 0), 0);
  // An error stands for a value of the column's own type, whichever that is.
  const values = countOf('text') - errors;
  if (values === 0) return errors > 0 ? 'double precision' : null;
  const [best] = ([...found.keys()] as TypedColumnType[])
    .filter((type) => type !== 'text')
    .sort((a, b) => countOf(b) - countOf(a));
  return best && countOf(best) >= (isLabel ? values : values / 2) ? best : 'text';
}

/** Reads the first `width` columns of a table's body. */
export function surveyColumns(table: Table, width: number): ColumnSurvey[] {
  const found = Array.from({ length: width }, (): ColumnSurvey['found'] => new Map());
  const errors = Array<number>(width).fill(0);
  const reader = table.reader();
  for (let row = table.headerRows; row < table.height; row++) {
    reader.read(row);
    for (let column = 0; column < width; column++) {
      const type = typeOfCell(reader, column);
      if (type === null) continue;
      if (reader.kinds[column] === CellKind.Error) errors[column]!++;
      const known = found[column]!.get(type);
      if (known) known.count++;
      else found[column]!.set(type, { count: 1, example: textOfCell(reader, column) });
    }
  }
  return found.map((types, column) => ({
    type: chooseType(types, errors[column]!, table.columns[column]!.role === 'label'),
    found: types,
  }));
}

/** A cell as JSON output spells it. */
export const textOfCell = (reader: RowReader, column: number): string =>
  reader.text(column) || String(reader.value(column));

/** A cell of the row last read as the parameter for a column of this type; undefined if it does not fit. */
export function toParameter(reader: RowReader, column: number, type: TypedColumnType): Parameter | undefined {
  const own = typeOfCell(reader, column);
  if (own === null) return null;
  if (!fits(own, type)) return undefined;
  if (type === 'double precision' || type === 'boolean') return reader.numbers[column]!;
  const text = textOfCell(reader, column);
  // SQL's own functions put a space between a date and its time, and SQLite compares them as text.
  return type === 'timestamp' ? text.replace('T', ' ') : text;
}
