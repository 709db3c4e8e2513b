import type { TableCells } from '../../table/data';
import { RowReader } from '../../table/row-reader';
import { Body } from '../body';
import { countKeyColumns } from './key-columns';
import { createLabelReader } from './label-reader';

/** Whether the reader's row holds nothing but, perhaps, repeats of `cell` from a column on. */
function isBlankFrom(reader: RowReader, first: number, cell = -1): boolean {
  for (let column = reader.kinds.length - 1; column >= first; column--)
    if (reader.cells[column] !== cell && !reader.isBlank(column)) return false;
  return true;
}

/**
 * Returns the function that gives the cell that names a row, or -1: its last label in the key columns.
 * A row that has none is named by the label above it, if that has no values of its own. It is called for each row in turn.
 */
export function createRowHeaderFinder(table: TableCells): (row: number) => number {
  const keyColumns = table.headerColumnsFound
    ? countKeyColumns(new Body(table), table.headerRows > 0)
    : table.headerColumns;
  if (keyColumns === 0) return () => -1;
  const labels = createLabelReader(table, keyColumns);
  const whole = new RowReader({ ...table, headerColumns: keyColumns });
  /** The last row that had a label, with that label's column. */
  let [labelledRow, labelColumn] = [-1, -1];
  let heading = -1;
  return (row) => {
    labels.read(row);
    let column = keyColumns - 1;
    while (column >= 0 && labels.isBlank(column)) column--;
    if (column >= 0) {
      labelledRow = row;
      labelColumn = column;
      return labels.cells[column]!;
    }
    if (!table.nestedLabels) return -1;
    if (labelledRow === row - 1 && labelColumn >= 0) {
      const cell = whole.read(labelledRow).cells[labelColumn]!;
      heading = isBlankFrom(whole, labelColumn + 1, cell) ? cell : -1;
    }
    return heading < 0 || isBlankFrom(whole.read(row), 0) ? -1 : heading;
  };
}
