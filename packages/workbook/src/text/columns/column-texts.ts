import { cellFrom, type Grid } from '../../grid/grid';
import { pooledText } from '../../grid/text-pool';
import type { Form } from '../values/parsed-text';
import type { ClassifiedCells } from './classified-cells';
import type { ColumnSegment } from './column-segment';

/** `value` is the cell's under the first convention that fits it. */
type CellTest = (text: string, value: number) => boolean;

/** Reads the cells of a column segment again, for the checks that its counts cannot answer. */
export class ColumnTexts {
  /** A sample of the texts that are no values, headers included. */
  readonly words: string[];

  constructor(
    readonly segment: ColumnSegment,
    private readonly grid: Grid,
    private readonly cells: ClassifiedCells,
  ) {
    this.words = segment.sampledWords.map((text) => pooledText(grid.texts, text).trim());
  }

  some(form: Form, test: CellTest): boolean {
    return this.someCell(form, (cell) => test(this.cells.textOf(cell).trim(), this.grid.values[cell]!));
  }

  every(form: Form, test: CellTest): boolean {
    return !this.some(form, (text, value) => !test(text, value));
  }

  values(form: Form): number[] {
    const values: number[] = [];
    this.someCell(form, (cell) => {
      values.push(this.grid.values[cell]!);
      return false;
    });
    return values;
  }

  private someCell(form: Form, test: (cell: number) => boolean): boolean {
    const { grid, segment } = this;
    const { starts, columns } = grid;
    const column = columns[segment.firstCell]!;
    for (let line = segment.firstLine; line < Math.min(segment.endLine, grid.rows.length); line++) {
      const cell = cellFrom(grid, line, column);
      const isInColumn = cell < starts[line + 1]! && columns[cell] === column;
      if (isInColumn && this.cells.forms[cell] === form && test(cell)) return true;
    }
    return false;
  }
}
