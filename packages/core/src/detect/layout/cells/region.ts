// The part of a sheet that a step looks at. Regions are only ever cut smaller, so tables cannot overlap.
import { type Area, cellFrom, LAST_INDEX, lineFrom } from '@eparse/workbook';
import type { Ink } from './ink';
import { type Cell, isLone, readCell, readRow, type Row } from './row';

/** So many rows tell what a column holds. The rest of a long table is never looked at closely. */
export const SAMPLE_ROWS = 100;
const MOST_KNOWN_ROWS = 4 * SAMPLE_ROWS;

/** The rows that have a cell in a region: for each, its row in the sheet, its first cell and the cell after its last. */
export interface Lines {
  tops: Int32Array;
  firsts: Uint32Array;
  ends: Uint32Array;
}

export const linesOf = (tops: number[], firsts: number[], ends: number[]): Lines => ({
  tops: Int32Array.from(tops),
  firsts: Uint32Array.from(firsts),
  ends: Uint32Array.from(ends),
});

/** Its rows are counted from 0, and none is blank. */
export class Region {
  readonly length: number;

  constructor(
    readonly ink: Ink,
    readonly frame: Area,
    readonly lines: Lines,
    private readonly knownRows = new Map<number, Row>(),
  ) {
    this.length = lines.tops.length;
  }

  static whole(ink: Ink): Region {
    const { rows, starts } = ink.grid;
    const frame = { top: 0, left: 0, bottom: LAST_INDEX, right: LAST_INDEX };
    return new Region(ink, frame, { tops: rows, firsts: starts, ends: starts.subarray(1) });
  }

  static of(ink: Ink, frame: Area): Region {
    const { grid } = ink;
    const [tops, firsts, ends]: [number[], number[], number[]] = [[], [], []];
    for (let line = lineFrom(grid, frame.top); line < grid.rows.length && grid.rows[line]! <= frame.bottom; line++) {
      const first = cellFrom(grid, line, frame.left);
      const end = cellFrom(grid, line, frame.right + 1);
      if (first === end) continue;
      tops.push(grid.rows[line]!);
      firsts.push(first);
      ends.push(end);
    }
    return new Region(ink, frame, linesOf(tops, firsts, ends));
  }

  get hasGaps(): boolean {
    return this.top(this.length - 1) - this.top(0) >= this.length;
  }

  /** The columns that a cell of the region can start in. A pass over a long table may stop once it has met both. */
  get widest(): { left: number; right: number } {
    const bounds = this.ink.grid.bounds ?? this.frame;
    return { left: Math.max(this.frame.left, bounds.left), right: Math.min(this.frame.right, bounds.right) };
  }

  top(index: number): number {
    return this.lines.tops[index]!;
  }

  /** The same as `isLone(row(index))`, but it seldom has to read the row. */
  isLone(index: number): boolean {
    return this.lines.ends[index]! - this.lines.firsts[index]! === 1 || isLone(this.row(index));
  }

  row(index: number): Row {
    const first = this.lines.firsts[index]!;
    let row = this.knownRows.get(first);
    if (row) return row;
    const cells: Cell[] = [];
    for (let id = first; id < this.lines.ends[index]!; id++) {
      const cell = readCell(this.ink, id, this.top(index));
      cell.right = Math.min(cell.right, this.frame.right);
      cells.push(cell);
    }
    if (this.knownRows.size === MOST_KNOWN_ROWS) this.knownRows.clear();
    this.knownRows.set(first, (row = readRow(this.ink, cells)));
    return row;
  }

  /** The rows from `from` up to `to`, as far as they exist. */
  rows(from = 0, to = from + SAMPLE_ROWS): Row[] {
    const rows: Row[] = [];
    for (let index = Math.max(from, 0); index < Math.min(to, this.length); index++) rows.push(this.row(index));
    return rows;
  }

  /** The number of blank rows right above a row. A merge that reaches down fills its rows. */
  gapAbove(index: number): number {
    const blanks = index === 0 ? 0 : this.top(index) - this.top(index - 1) - 1;
    if (blanks === 0 || this.ink.merges.size === 0) return blanks;
    const reach = Math.max(...this.rows(index - 3, index).map(({ bottom }) => bottom));
    return Math.max(0, this.top(index) - reach - 1);
  }

  slice(from: number, to = this.length): Region {
    const top = from > 0 && from < this.length ? this.top(from) : this.frame.top;
    const bottom = to < this.length ? this.top(to) - 1 : this.frame.bottom;
    const { tops, firsts, ends } = this.lines;
    const lines = { tops: tops.subarray(from, to), firsts: firsts.subarray(from, to), ends: ends.subarray(from, to) };
    return new Region(this.ink, { ...this.frame, top, bottom }, lines, this.knownRows);
  }

  /** The part of the region in some of its columns. */
  between(left: number, right: number): Region {
    return Region.of(this.ink, { ...this.frame, top: this.top(0), left, right });
  }

  /** The smallest area that holds the region's cells. */
  bounds(): Area {
    const { frame, length, widest } = this;
    const { firsts, ends } = this.lines;
    const { grid, merges } = this.ink;
    let left = frame.right;
    let right = frame.left;
    for (let index = 0; index < length; index++) {
      const last = ends[index]! - 1;
      left = Math.min(left, grid.columns[firsts[index]!]!);
      right = Math.max(right, (merges.size > 0 && merges.get(last)?.right) || grid.columns[last]!);
      if (left === widest.left && right === widest.right && merges.size === 0) break;
    }
    const bottom = Math.max(...this.rows(length - 3).map((row) => row.bottom));
    return { top: this.top(0), left, bottom: Math.min(bottom, frame.bottom), right: Math.min(right, frame.right) };
  }
}
