import { CellKind, type CellRole, isMissingValue, pythonValue, type RowReader, Table } from '@eparse/core';

export interface Labels {
  /** The nearest label. */
  header: string;
  /** All labels, outermost first, joined by ` / `. */
  path: string;
}

const NO_LABELS: Labels = { header: '', path: '' };

const toLabels = (path: string[]): Labels =>
  path.length === 0 ? NO_LABELS : { header: path.at(-1)!, path: path.join(' / ') };

/**
 * Reads a table as its cell records see it, row by row, without an object for each cell.
 * @internal
 */
export class RecordReader {
  readonly columnLabels: Labels[];
  /** The labels of the row last read. */
  rowLabels = NO_LABELS;
  /** The cells of the row last read. */
  readonly cells: RowReader;

  private row = 0;
  /** A table that was stored before roles existed has none. */
  private readonly hasRoles: boolean;

  constructor(private readonly table: Table) {
    this.hasRoles = table.data.columns[0]?.role !== undefined;
    if (table.data.cornerRule) {
      // Python eparse knows nothing of merges.
      this.cells = new Table({ ...table.data, merges: [] }).reader();
      this.read(0);
      this.columnLabels = table.columns.map((_, column) => toLabels([this.value(column)]));
    } else {
      this.cells = table.reader();
      this.columnLabels = table.columns.map(({ path }) => toLabels(path));
    }
  }

  /** Moves to a row, counted from 0 with the header rows. */
  read(row: number): this {
    const { table, cells } = this;
    this.row = row;
    cells.read(row);
    if (table.data.cornerRule) {
      cells.kinds.forEach((kind, column) => {
        if (isMissingValue(kind, cells.text(column))) cells.kinds[column] = CellKind.Blank;
      });
      this.rowLabels = toLabels([this.value(0)]);
    } else {
      const index = row - table.headerRows;
      this.rowLabels = { header: table.rowHeader(index), path: table.rowPath(index).join(' / ') };
    }
    return this;
  }

  /** A cell's `role` field. */
  role(column: number): CellRole | null {
    if (!this.hasRoles) return null;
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
