// How a spreadsheet's values become those of a typed column.
import { CellKind, type ColumnType, joinTypes, type RowReader, type Table } from '@eparse/core/internal';
import { DAY, isPlaceholderText } from '@eparse/workbook/internal';
import type { SqlType } from '../driver';
import type { Parameter } from '../values';

/** Null for a column that has had no value yet. */
export type TypedColumnType = Exclude<SqlType, 'smallint' | 'integer' | 'bigint'> | null;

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

type ValueType = NonNullable<TypedColumnType>;

const CORE_TYPES: Record<ValueType, ColumnType> = {
  ...{ text: 'text', 'double precision': 'number', boolean: 'boolean' },
  ...{ date: 'date', timestamp: 'date', time: 'time', interval: 'duration' },
};

/**
 * How many cells of a column have each type. `marks` are those of the texts that are errors or placeholders, and
 * `labels` those of the values that stood in a label column. Counts add up, so the order of the files does not matter.
 */
export type ValueCounts = Partial<Record<ValueType | 'marks' | 'labels', number>>;

export function addCounts(sum: ValueCounts, counts: ValueCounts, sign: 1 | -1 = 1): void {
  for (const [key, count] of Object.entries(counts) as [keyof ValueCounts, number][])
    sum[key] = Math.max(0, (sum[key] ?? 0) + sign * count);
}

export const listTypes = (counts: ValueCounts): ValueType[] =>
  (Object.keys(CORE_TYPES) as ValueType[]).filter((type) => counts[type]);

/**
 * The type that `@eparse/core` gives a column of these values. SQL has no `mixed`, so such a column takes the type of
 * most values, and a stray `a few` leaves figures fit to be summed. Labels stay together, as text.
 */
export function chooseType(counts: ValueCounts): TypedColumnType {
  const { marks = 0, labels = 0 } = counts;
  const values = { ...counts, text: (counts.text ?? 0) - marks };
  const types = listTypes(values);
  if (types.length === 0) return marks > 0 ? 'text' : null;
  const countFitting = (type: ValueType): number =>
    types.reduce((sum, own) => sum + (fits(own, type) ? values[own]! : 0), 0);
  const [best = 'text'] = types.filter((type) => type !== 'text').sort((a, b) => countFitting(b) - countFitting(a));
  if (types.map((type) => CORE_TYPES[type]).reduce(joinTypes) !== 'mixed') return best;
  const all = countFitting('text');
  return countFitting(best) >= (labels > all / 2 ? all : all / 2) ? best : 'text';
}

/** What one column of a spreadsheet's table holds. */
export interface ColumnSurvey {
  counts: ValueCounts;
  /** The first value of each type. */
  examples: Partial<Record<ValueType, string>>;
}

/** Reads the first `width` columns of a table's body. */
export function surveyColumns(table: Table, width: number): ColumnSurvey[] {
  const surveys = Array.from({ length: width }, (): ColumnSurvey => ({ counts: {}, examples: {} }));
  const reader = table.reader();
  for (let row = table.headerRows; row < table.height; row++) {
    reader.read(row);
    for (let column = 0; column < width; column++) {
      const type = typeOfCell(reader, column);
      if (type === null) continue;
      const { counts, examples } = surveys[column]!;
      counts[type] = (counts[type] ?? 0) + 1;
      examples[type] ??= textOfCell(reader, column);
      // A file may hold nothing but `tbc` in a column that others fill with figures.
      if (type === 'text' && (reader.kinds[column] === CellKind.Error || isPlaceholderText(reader.text(column))))
        counts.marks = (counts.marks ?? 0) + 1;
      else if (table.columns[column]!.role === 'label') counts.labels = (counts.labels ?? 0) + 1;
    }
  }
  return surveys;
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
