import { CellKind } from '@eparse/workbook';
import { withColumns } from '../../table/areas';
import { RowReader } from '../../table/row-reader';
import type { Body } from '../body';
import type { TableParts } from '../table-parts';
import { isDitto } from '../words/headers';

/** Ditto marks and words, with their leaders, are no longer than this in UTF-8, so longer texts need not be decoded. */
const MAX_DITTO_BYTES = 24;

/** Whether a cell only says that it is the same as `above`. */
export function isDittoCell(body: Body, cell: number, above: number): boolean {
  if (cell < 0 || above < 0 || body.grid.kinds[cell] !== CellKind.Text) return false;
  const { texts, values } = body.grid;
  const size = texts.offsets[values[cell]! + 1]! - texts.offsets[values[cell]!]!;
  return size <= MAX_DITTO_BYTES && isDitto(body.content(cell), body.content(above));
}

function hasDittos(body: Body, column: number): boolean {
  const { sample } = body;
  for (let index = 0, above = -1; index < sample.length; index++) {
    const cell = body.cellAt(sample[index]!, column);
    if (isDittoCell(body, cell, above)) return true;
    if (cell >= 0) above = cell;
  }
  return false;
}

/** Reads only the label columns of a table, so that its width costs nothing. Merges and ditto marks repeat a label. */
export class LabelReader {
  private readonly reader: RowReader;
  private readonly body: Body;
  private readonly dittoColumns: number[];
  /** For each column with ditto marks, its last label. */
  private readonly above: number[] = [];

  constructor({ cells, body }: TableParts, columns: number[]) {
    const { grid, area, merges, headerRows } = cells;
    const width = (columns.at(-1) ?? 0) + 1;
    const right = area.left + width - 1;
    this.reader = new RowReader({
      grid,
      area: withColumns(area, area.left, right),
      merges: merges.filter(({ left }) => left <= right),
      headerRows,
      headerColumns: width,
    });
    this.body = body;
    this.dittoColumns = cells.nestedLabels ? columns.filter((column) => hasDittos(body, column)) : [];
  }

  /** The cell of each column in a row, or -1. Rows are read from the top down, and the next overwrites the result. */
  read(row: number): Int32Array {
    const { cells } = this.reader.read(row);
    if (this.dittoColumns.length > 0) this.replaceDittos(cells);
    return cells;
  }

  private replaceDittos(cells: Int32Array): void {
    for (const column of this.dittoColumns) {
      const above = this.above[column] ?? -1;
      if (isDittoCell(this.body, cells[column]!, above)) cells[column] = above;
      else if (!this.reader.isBlank(column)) this.above[column] = cells[column]!;
    }
  }
}
