// The one rule for a column's type. JSON, Parquet and SQL all follow it.
import { cellFrom, CellKind, lineFrom } from '@eparse/workbook/internal';
import { isSpaces } from './blank-text';
import type { CellBlock, ColumnType, TextsByRow } from './data';

const TYPES = new Map<number, ColumnType>([
  [0, 'empty'],
  [1 << CellKind.Number, 'number'],
  [1 << CellKind.Text, 'text'],
  [1 << CellKind.Boolean, 'boolean'],
  [1 << CellKind.Date, 'date'],
  [1 << CellKind.Time, 'time'],
  [1 << CellKind.Duration, 'duration'],
]);

/** The type of a column from the kinds of its values, given as one bit for each. Blanks and errors do not count. */
export const typeOfKinds = (kinds: number): ColumnType =>
  TYPES.get(kinds & ~(1 << CellKind.Error) & ~(1 << CellKind.Blank)) ?? 'mixed';

export const holdsNumbers = ({ type }: { type: ColumnType }): boolean => type === 'number' || type === 'mixed';

/** The type of a column that holds the values of two others. */
export const joinTypes = (a: ColumnType, b: ColumnType): ColumnType =>
  a === b || b === 'empty' ? a : a === 'empty' ? b : 'mixed';

/** The type of each column. Its `placeholders` and its cells of spaces are no values. */
export function columnTypes(
  { grid, area, headerRows }: Pick<CellBlock, 'grid' | 'area' | 'headerRows'>,
  placeholders: TextsByRow[] = [],
): ColumnType[] {
  const { starts, columns, kinds } = grid;
  const { left, right } = area;
  const kindsSeen = new Array<number>(right - left + 1).fill(0);
  const endLine = lineFrom(grid, area.bottom + 1);
  for (let line = lineFrom(grid, area.top + headerRows); line < endLine; line++) {
    const end = starts[line + 1]!;
    for (let cell = cellFrom(grid, line, left); cell < end && columns[cell]! <= right; cell++) {
      const column = columns[cell]! - left;
      const bit = 1 << kinds[cell]!;
      if (kindsSeen[column]! & bit) continue;
      const isText = kinds[cell] === CellKind.Text;
      if (!isText || !(isSpaces(grid, cell) || placeholders[column]?.[grid.rows[line]! - area.top] !== undefined))
        kindsSeen[column]! |= bit;
    }
  }
  return kindsSeen.map(typeOfKinds);
}
