// How each label of a column is set: its indent, its type, and whether its row holds anything else.
import { CellKind, type CellStyle, styleOf } from '@eparse/workbook';
import type { TableCells } from '../../table/data';
import type { RowReader } from '../../table/row-reader';
import { labelOf } from './label';

export interface Entry {
  label: string;
  /** In spaces. */
  depth: number;
  style: CellStyle;
  /** Whether the label has nothing to its right. */
  isBare: boolean;
  followsGap: boolean;
}

/** One level of Excel's indent is about as wide as three spaces. */
const SPACES_A_LEVEL = 3;
/** One space before a text is more often a slip than an indent. */
const PADDING = /^(?:\s{2,}|[\t\u2002\u2003\u3000])/;

const isBlank = (reader: RowReader, column: number): boolean =>
  reader.kinds[column] === CellKind.Blank ||
  (reader.kinds[column] === CellKind.Text && reader.text(column).trim() === '');

/** Whether the reader's row holds nothing from a column on but repeats of `cell`. */
export function isBlankFrom(reader: RowReader, first: number, cell = -1): boolean {
  for (let column = reader.kinds.length - 1; column >= first; column--) {
    if (reader.cells[column] !== cell && !isBlank(reader, column)) return false;
  }
  return true;
}

/** The label in a column of the reader's row, if it has one. */
export function entryAt(
  { grid }: TableCells,
  reader: RowReader,
  column: number,
  followsGap: boolean,
): Entry | undefined {
  const value = reader.value(column);
  const label = labelOf(value);
  if (label === '') return undefined;
  const cell = reader.cells[column]!;
  const style = styleOf(grid, cell);
  const { indent, align } = style;
  const spaces = typeof value === 'string' && value !== label ? (PADDING.exec(value)?.[0].length ?? 0) : 0;
  const isBare = isBlankFrom(reader, column + 1, cell);
  return {
    label,
    depth: align === 'right' || align === 'center' ? 0 : SPACES_A_LEVEL * indent + spaces,
    style,
    isBare,
    followsGap,
  };
}
