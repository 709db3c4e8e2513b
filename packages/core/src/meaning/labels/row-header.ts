import type { TableCells } from '../../table/data';
import { RowReader } from '../../table/row-reader';
import { Body } from '../body';
import { countKeyColumns } from './key-columns';
import { toLabel } from './label';
import { createLabelReader } from './label-reader';

/** Whether the reader's row holds nothing but, perhaps, repeats of `cell` from a column on. */
function isBlankFrom(reader: RowReader, first: number, cell = -1): boolean {
  for (let column = reader.kinds.length - 1; column >= first; column--)
    if (reader.cells[column] !== cell && !reader.isBlank(column)) return false;
  return true;
}

/**
 * Returns the function that gives the one label that names a row: its last in the key columns.
 * A row that has none is named by the label above it, if that has no values of its own. Rows count the header rows.
 */
export function createRowHeaderFinder(table: TableCells): (row: number) => string {
  const keyColumns = table.headerColumnsFound
    ? countKeyColumns(new Body(table), table.headerRows > 0)
    : table.headerColumns;
  if (keyColumns === 0) return () => '';
  const labels = createLabelReader(table, keyColumns);
  const findLastLabel = (row: number): [label: string, column: number] => {
    labels.read(row);
    for (let column = keyColumns - 1; column >= 0; column--) {
      const label = toLabel(labels.value(column));
      if (label !== '') return [label, column];
    }
    return ['', -1];
  };

  let whole: RowReader | undefined;
  /** The last row that had no label, and the heading above it. It spares a long run of such rows going back far. */
  let known = { row: -1, heading: '' };
  return (row) => {
    const [label] = findLastLabel(row);
    if (label !== '' || !table.nestedLabels) return label;
    whole ??= new RowReader({ ...table, headerColumns: keyColumns });
    let heading = '';
    for (let above = row - 1; above >= table.headerRows; above--) {
      const [text, column] = above === known.row ? [known.heading, -1] : findLastLabel(above);
      if (column >= 0) whole.read(above);
      if (column < 0 || isBlankFrom(whole, column + 1, whole.cells[column])) heading = text;
      if (column >= 0 || above === known.row) break;
    }
    known = { row, heading };
    return isBlankFrom(whole.read(row), 0) ? '' : heading;
  };
}
