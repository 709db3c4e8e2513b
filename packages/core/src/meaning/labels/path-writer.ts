import { holdsText } from '@eparse/workbook/internal';
import { StepsBuilder } from '../../table/steps';
import type { Body } from '../body';
import { labelAt } from './label';

/** Writes the paths of a table's rows one after another. A path shares the steps that it starts with the one before. */
export class PathWriter {
  readonly steps = new StepsBuilder();
  /** For each step of the path so far: its index, its text, and its cell or, for a banner, -1 less its row. */
  private readonly indexes: number[] = [];
  private readonly texts: string[] = [];
  private readonly sources: number[] = [];
  private length = 0;
  /** How many steps, from the first on, still are those of the path before. */
  private kept = 0;

  constructor(private readonly body: Body) {}

  /** Adds the label that a cell of `row` gives. An empty one is no step. */
  addLabel(row: number, cell: number, text: string): void {
    if (text !== '') this.addValue(row, cell, text);
  }

  /** The same for a number or a date, which needs no text. */
  addValue(row: number, cell: number, text = ''): void {
    if (this.reuse(cell)) return;
    // A merged label may start left of the table.
    const column = Math.max(0, this.body.column(cell));
    this.push(cell, text, this.addCell(this.last, row, column, cell, text));
  }

  addBanner(row: number, text: string): void {
    if (text !== '' && !this.reuse(-1 - row)) this.push(-1 - row, text, this.steps.add(this.last, row, -1, text));
  }

  /** The step for a cell's whole label: one of the path so far, or else one of its own. The cell -1 has the step -1. */
  stepOf(row: number, cell: number): number {
    if (cell < 0) return -1;
    const isText = holdsText(this.body.grid.kinds[cell]!);
    const text = isText ? labelAt(this.body, cell) : '';
    for (let at = this.length - 1; at >= 0; at--)
      if (isText ? this.texts[at] === text : this.sources[at] === cell) return this.indexes[at]!;
    return this.addCell(-1, row, -1, cell, text);
  }

  /** Ends the path, and returns its last step. */
  end(): number {
    const { last } = this;
    this.length = 0;
    return last;
  }

  private get last(): number {
    return this.length === 0 ? -1 : this.indexes[this.length - 1]!;
  }

  private addCell(parent: number, row: number, column: number, cell: number, text: string): number {
    const { kinds, values } = this.body.grid;
    return this.steps.add(parent, row, column, holdsText(kinds[cell]!) ? text : values[cell]!, kinds[cell]);
  }

  private reuse(source: number): boolean {
    if (this.length >= this.kept || this.sources[this.length] !== source) return false;
    this.length++;
    return true;
  }

  private push(source: number, text: string, step: number): void {
    this.indexes[this.length] = step;
    this.texts[this.length] = text;
    this.sources[this.length] = source;
    this.kept = ++this.length;
  }
}
