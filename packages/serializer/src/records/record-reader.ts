import { CellKind, isMissingValue, pythonValue, type RowReader, Table } from '@eparse/core';

export interface Labels {
  /** The nearest label. */
  header: string;
  /** All labels, outermost first, joined by ` / `. */
  path: string;
}

const NO_LABELS: Labels = { header: '', path: '' };

const labelsOf = (path: string[]): Labels =>
  path.length === 0 ? NO_LABELS : { header: path.at(-1)!, path: path.join(' / ') };

/** Reads a table as its cell records see it, row by row, without an object for each cell. */
export class RecordReader {
  readonly columnLabels: Labels[];
  /** The labels of the row last read. */
  rowLabels = NO_LABELS;
  /** The cells of the row last read. */
  readonly cells: RowReader;

  constructor(private readonly table: Table) {
    if (table.data.cornerRule) {
      // Python eparse knows nothing of merges.
      this.cells = new Table({ ...table.data, merges: [] }).reader();
      this.read(0);
      this.columnLabels = table.columns.map((_, column) => labelsOf([this.value(column)]));
    } else {
      this.cells = table.reader();
      this.columnLabels = table.columns.map(({ path }) => labelsOf(path));
    }
  }

  /** Moves to a row, counted from 0 with the header rows. */
  read(row: number): this {
    const { table, cells } = this;
    cells.read(row);
    if (table.data.cornerRule) {
      cells.kinds.forEach((kind, column) => {
        if (isMissingValue(kind, cells.text(column))) cells.kinds[column] = CellKind.Blank;
      });
      this.rowLabels = labelsOf([this.value(0)]);
    } else this.rowLabels = labelsOf(table.rowPath(row - table.headerRows));
    return this;
  }

  /** A cell's `value` field. */
  value(column: number): string {
    const { cells } = this;
    return pythonValue(cells.kinds[column]!, cells.numbers[column]!, cells.text(column));
  }
}
