import { cellFrom, CellKind, lineFrom } from '@eparse/workbook';
import type { ColumnType, TableCells } from './data';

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

/** @internal */
export function columnTypes({
  grid,
  area,
  headerRows,
}: Pick<TableCells, 'grid' | 'area' | 'headerRows'>): ColumnType[] {
  const { starts, columns, kinds } = grid;
  const { left, right } = area;
  const kindsSeen = new Array<number>(right - left + 1).fill(0);
  const endLine = lineFrom(grid, area.bottom + 1);
  for (let line = lineFrom(grid, area.top + headerRows); line < endLine; line++) {
    const end = starts[line + 1]!;
    let cell = starts[line]!;
    if (columns[cell]! < left) cell = cellFrom(grid, line, left);
    for (; cell < end && columns[cell]! <= right; cell++) kindsSeen[columns[cell]! - left]! |= 1 << kinds[cell]!;
  }
  return kindsSeen.map(typeOfKinds);
}
