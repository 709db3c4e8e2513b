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

/** Finds the cell that names each row in turn: its last label in the key columns. */
export class RowHeaderFinder {
  private readonly keyColumns: number[];
  private readonly labels: LabelReader;
  private whole: RowReader | undefined = undefined;
  /** The last row that had a label, with that label's column. */
  private labelledRow = -1;
  private labelColumn = -1;
  private heading = -1;

  constructor(private readonly table: TableParts) {
    this.keyColumns = listKeyColumns(table);
    this.labels = new LabelReader(table, this.keyColumns);
  }

  /** The cell, or -1. */
  find(row: number): number {
    const { keyColumns } = this;
    if (keyColumns.length === 0) return -1;
    const cells = this.labels.read(row);
    for (let key = keyColumns.length - 1; key >= 0; key--) {
      const cell = cells[keyColumns[key]!]!;
      if (cell < 0 || !this.table.body.isVisible(cell)) continue;
      this.labelledRow = row;
      this.labelColumn = keyColumns[key]!;
      return cell;
    }
    return this.findHeading(row);
  }

  /** A row with no label is named by the label above it, if that has no values of its own. */
  private findHeading(row: number): number {
    const { keyColumns, labelledRow, labelColumn } = this;
    const { grid, area, merges, headerRows, nestedLabels } = this.table.cells;
    if (!nestedLabels || keyColumns[0] !== 0) return -1;
    const whole = (this.whole ??= new RowReader({ grid, area, merges, headerRows, headerColumns: keyColumns.length }));
    if (labelledRow === row - 1 && labelColumn >= 0) {
      const cell = whole.read(labelledRow).cells[labelColumn]!;
      this.heading = isBlankFrom(whole, labelColumn + 1, cell) ? cell : -1;
    }
    return this.heading < 0 || isBlankFrom(whole.read(row), 0) ? -1 : this.heading;
  }
}
