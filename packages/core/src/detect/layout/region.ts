// The part of a sheet that a step looks at. Regions are only ever cut smaller, so tables cannot overlap.
import { type Area, cellFrom, lineFrom } from '@eparse/workbook';
import type { Ink } from './ink';
import { type Cell, readCell, readRow, type Row } from './row';

/** So many rows tell what a column holds. The rest of a long table is never looked at closely. */
export const SAMPLE_ROWS = 100;
const MOST_KNOWN_ROWS = 4 * SAMPLE_ROWS;

export class Region {
  constructor(
    readonly ink: Ink,
    readonly frame: Area,
    /** The grid's lines that have a cell within the frame. A region's rows count these, so none is blank. */
    readonly lines: Int32Array,
    private readonly knownRows = new Map<number, Row>(),
  ) {}

  static of(ink: Ink, frame: Area): Region {
    const { grid } = ink;
    const [first, end] = [lineFrom(grid, frame.top), lineFrom(grid, frame.bottom + 1)];
    const lines = new Int32Array(end - first);
    let count = 0;
    for (let line = first; line < end; line++) {
      const cell = cellFrom(grid, line, frame.left);
      if (cell < grid.starts[line + 1]! && grid.columns[cell]! <= frame.right) lines[count++] = line;
    }
    return new Region(ink, frame, lines.subarray(0, count));
  }

  get length(): number {
    return this.lines.length;
  }

  get hasGaps(): boolean {
    return this.top(this.length - 1) - this.top(0) >= this.length;
  }

  top(index: number): number {
    return this.ink.grid.rows[this.lines[index]!]!;
  }

  firstCell(index: number): number {
    return cellFrom(this.ink.grid, this.lines[index]!, this.frame.left);
  }

  /** The cell after the row's last. */
  endCell(index: number): number {
    const { grid } = this.ink;
    const end = grid.starts[this.lines[index]! + 1]!;
    return grid.columns[end - 1]! <= this.frame.right ? end : cellFrom(grid, this.lines[index]!, this.frame.right + 1);
  }

  row(index: number): Row {
    let row = this.knownRows.get(this.lines[index]!);
    if (!row) {
      if (this.knownRows.size === MOST_KNOWN_ROWS) this.knownRows.clear();
      this.knownRows.set(this.lines[index]!, (row = this.readRow(index)));
    }
    return row;
  }

  /** The rows from `from` up to `to`, as far as they exist. */
  rows(from = 0, to = from + SAMPLE_ROWS): Row[] {
    const rows: Row[] = [];
    for (let index = Math.max(from, 0); index < Math.min(to, this.length); index++) rows.push(this.row(index));
    return rows;
  }

  /** The number of blank rows right above a row. */
  gapAbove(index: number): number {
    if (index === 0 || this.top(index) === this.top(index - 1) + 1) return 0;
    const reach = Math.max(...this.rows(index - 3, index).map(({ bottom }) => bottom));
    return Math.max(0, this.top(index) - reach - 1);
  }

  slice(from: number, to = this.length): Region {
    const top = from > 0 && from < this.length ? this.top(from) : this.frame.top;
    const bottom = to < this.length ? this.top(to) - 1 : this.frame.bottom;
    return new Region(this.ink, { ...this.frame, top, bottom }, this.lines.subarray(from, to), this.knownRows);
  }

  /** The part of the region in some of its columns. */
  between(left: number, right: number): Region {
    return Region.of(this.ink, { ...this.frame, left, right });
  }

  /** The smallest area that holds the region's cells. */
  bounds(): Area {
    const { grid, merges } = this.ink;
    const { frame } = this;
    let [left, right, bottom] = [frame.right, frame.left, this.top(this.length - 1)];
    for (let index = 0; index < this.length; index++) {
      const last = this.endCell(index) - 1;
      left = Math.min(left, grid.columns[this.firstCell(index)]!);
      right = Math.max(right, (merges.size > 0 && merges.get(last)?.right) || grid.columns[last]!);
    }
    for (const row of this.rows(this.length - 3)) bottom = Math.max(bottom, row.bottom);
    return { top: this.top(0), left, bottom: Math.min(bottom, frame.bottom), right: Math.min(right, frame.right) };
  }

  private readRow(index: number): Row {
    const cells: Cell[] = [];
    for (let id = this.firstCell(index), end = this.endCell(index); id < end; id++) {
      const cell = readCell(this.ink, id, this.top(index));
      cell.right = Math.min(cell.right, this.frame.right);
      cells.push(cell);
    }
    return readRow(this.ink, cells);
  }
}
