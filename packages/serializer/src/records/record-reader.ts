import { CellKind, type CellRole, pythonValue, type RowReader, type Table } from '@eparse/core/internal';

export interface Labels {
  /** The nearest label. */
  header: string;
  /** All labels, outermost first, joined by ` / `. */
  path: string;
}

const NO_LABELS: Labels = { header: '', path: '' };

/** Reads a table as its cell records see it, row by row, without an object for each cell. */
export class RecordReader {
  readonly columnLabels: Labels[];
  /** The labels of the row last read. */
  rowLabels = NO_LABELS;
  /** The cells of the row last read. */
  readonly cells: RowReader;

  private row = 0;
  /** By row, the columns whose records are blank although their cells are not. */
  private readonly blanks = new Map<number, number[]>();

  constructor(private readonly table: Table) {
    this.cells = table.reader();
    this.columnLabels = table.data.columns.map(({ header, path }) => ({ header, path: path.join(' / ') }));
    table.data.columns.forEach(({ blankRecords }, column) => {
      for (const row of blankRecords) this.blanks.set(row, [...(this.blanks.get(row) ?? []), column]);
    });
  }

  /** Moves to a row, counted from 0 with the header rows. */
  read(row: number): this {
    const { table, cells } = this;
    const index = row - table.headerRows;
    this.row = row;
    cells.read(row);
    if (this.blanks.size > 0) for (const column of this.blanks.get(row) ?? []) cells.kinds[column] = CellKind.Blank;
    const path = table.rowPath(index);
    this.rowLabels = { header: table.rowHeader(index), path: path.length > 1 ? path.join(' / ') : (path[0] ?? '') };
    return this;
  }

  /** A cell's `role` field. */
  role(column: number): CellRole {
    return this.cells.isBlank(column) ? 'blank' : this.table.cellRole(this.row, column);
  }

  /** A cell's `unit` field. */
  unit(column: number): string | null {
    return this.cells.isBlank(column) ? null : this.table.cellUnit(this.row, column);
  }

  /** A cell's `value` field. */
  value(column: number): string {
    const { cells } = this;
    return pythonValue(cells.kinds[column]!, cells.numbers[column]!, cells.text(column));
  }
}
