import { CellKind } from '@eparse/workbook';
import type { ColumnType } from '../table/data';

const TYPES = new Map<number, ColumnType>([
  [0, 'empty'],
  [1 << CellKind.Number, 'number'],
  [1 << CellKind.Text, 'text'],
  [1 << CellKind.Boolean, 'boolean'],
  [1 << CellKind.Date, 'date'],
  [1 << CellKind.Time, 'time'],
  [1 << CellKind.Duration, 'duration'],
]);

/** The type of a column from the kinds of its cells, given as one bit for each. Blanks and errors do not count. */
export const typeOfKinds = (kinds: number): ColumnType =>
  TYPES.get(kinds & ~(1 << CellKind.Error) & ~(1 << CellKind.Blank)) ?? 'mixed';
