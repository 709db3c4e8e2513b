import { holdsText } from '@eparse/workbook/internal';
import { isSpaces } from '../../table/blank-text';
import { RowReader } from '../../table/row-reader';
import type { TableParts } from '../table-parts';
import { countKeyColumns } from './key-columns';
import { LabelReader } from './label-reader';

/** Whether the reader's row holds nothing but, perhaps, repeats of `cell` from a column on. */
function isBlankFrom(reader: RowReader, first: number, cell = -1): boolean {
  for (let column = reader.kinds.length - 1; column >= first; column--)
    if (reader.cells[column] !== cell && !reader.isBlank(column)) return false;
  return true;
}

function listKeyColumns({ cells, body, labelColumns }: TableParts): number[] {
  const count = cells.headerColumnsFound ? countKeyColumns(body, cells.headerRows > 0) : cells.headerColumns;
  if (count > 0) return Array.from({ length: count }, (_, column) => column);
  return cells.headerColumns === 0 ? labelColumns.slice(0, 1) : [];
}

/**
 * Returns the function that gives the cell that names a row, or -1: its last label in the key columns.
 * A row that has none is named by the label above it, if that has no values of its own. It is called for each row in turn.
 */
export function createRowHeaderFinder(table: TableParts): (row: number) => number {
  const keyColumns = listKeyColumns(table);
  if (keyColumns.length === 0) return () => -1;
  const { grid, area, merges, headerRows, nestedLabels } = table.cells;
  const labels = new LabelReader(table, keyColumns);
  const whole = new RowReader({ grid, area, merges, headerRows, headerColumns: keyColumns.length });
  /** The last row that had a label, with that label's column. */
  let labelledRow = -1;
  let labelColumn = -1;
  let heading = -1;
  return (row) => {
    const cells = labels.read(row);
    for (let key = keyColumns.length - 1; key >= 0; key--) {
      const cell = cells[keyColumns[key]!]!;
      if (cell < 0 || (holdsText(grid.kinds[cell]!) && isSpaces(grid, cell))) continue;
      labelledRow = row;
      labelColumn = keyColumns[key]!;
      return cell;
    }
    if (!nestedLabels || keyColumns[0] !== 0) return -1;
    if (labelledRow === row - 1 && labelColumn >= 0) {
      const cell = whole.read(labelledRow).cells[labelColumn]!;
      heading = isBlankFrom(whole, labelColumn + 1, cell) ? cell : -1;
    }
    return heading < 0 || isBlankFrom(whole.read(row), 0) ? -1 : heading;
  };
}
