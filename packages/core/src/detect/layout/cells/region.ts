// The part of a sheet that a rule looks at. Regions are only ever cut smaller, so tables cannot overlap.
import { type Area, LAST_INDEX } from '@eparse/workbook/internal';
import { TypeCode } from '../../../cell-text/grid-types';
import { findLines, type Lines } from '../../../cell-text/lines';
import { SAMPLE_ROWS } from '../thresholds';
import { readRow, type Row } from './row';
import type { SheetCells } from './sheet-cells';

/** Rows that lie so far apart share a place in the cache, so that a long table is never held as objects. */
const MAX_CACHED_ROWS = 1024;

/** Its rows are counted from 0, and none is blank. */
export class Region {
  readonly length: number;

  constructor(
    readonly sheet: SheetCells,
    /** No cell outside this area belongs to the region. */
    readonly frame: Area,
    readonly lines: Lines,
    /** A slice shares the cache of the region that it was cut from, in which its first row is at `offset`. */
    private readonly cachedRows = new Array<Row | undefined>(Math.min(lines.tops.length, MAX_CACHED_ROWS)).fill(
      undefined,
    ),
    private readonly offset = 0,
  ) {
    this.length = lines.tops.length;
  }

  static whole(sheet: SheetCells): Region {
    return Region.of(sheet, { top: 0, left: 0, bottom: LAST_INDEX, right: LAST_INDEX });
  }

  static of(sheet: SheetCells, frame: Area): Region {
    return new Region(sheet, frame, findLines(sheet.grid, frame));
  }

  get hasGaps(): boolean {
    return this.lastTop - this.top(0) >= this.length;
  }

  /** The sheet's row in which the region's last row starts. */
  get lastTop(): number {
    return this.top(this.length - 1);
  }

  /** The columns that a cell of the region can start in. A pass over a long table may stop once it has met both. */
  get widest(): { left: number; right: number } {
    const bounds = this.sheet.grid.bounds ?? this.frame;
    return { left: Math.max(this.frame.left, bounds.left), right: Math.min(this.frame.right, bounds.right) };
  }

  top(index: number): number {
    return this.lines.tops[index]!;
  }

  /** The columns in which a row's first and last cells start. */
  firstColumn(index: number): number {
    return this.sheet.grid.columns[this.lines.firsts[index]!]!;
  }

  lastColumn(index: number): number {
    return this.sheet.grid.columns[this.lines.ends[index]! - 1]!;
  }

  countCells(index: number): number {
    return this.lines.ends[index]! - this.lines.firsts[index]!;
  }

  /** Like `hasFigures(row(index))` without reading the row, so a number that could be a year does not count. */
  holdsFigure(index: number): boolean {
    for (let id = this.lines.ends[index]! - 1; id >= this.lines.firsts[index]!; id--)
      if (this.sheet.types.code(id) === TypeCode.Figure) return true;
    return false;
  }

  /**
   * The first row from `start` on that is not plainly one more of figures: right under the row before it, with several
   * cells, of which one is a figure. Most of a long table is passed over in this one loop.
   */
  passFigureRows(start: number): number {
    const { tops, firsts, ends } = this.lines;
    let index = start;
    for (; index < tops.length && tops[index] === tops[index - 1]! + 1; index++) {
      if (ends[index] === firsts[index]! + 1 || !this.holdsFigure(index)) break;
    }
    return index;
  }

  /** The same as `hasSingleCell(row(index))`, but it seldom has to read the row. */
  hasSingleCell(index: number): boolean {
    const first = this.lines.firsts[index]!;
    if (this.lines.ends[index] === first + 1) return true;
    return this.sheet.mayHaveCopies && this.sheet.areEqual(first, first + 1) && this.row(index).cells.length === 1;
  }

  row(index: number): Row {
    const { tops, firsts, ends } = this.lines;
    const place = (this.offset + index) % MAX_CACHED_ROWS;
    const row = this.cachedRows[place];
    if (row !== undefined && row.top === tops[index]) return row;
    return (this.cachedRows[place] = readRow(this.sheet, tops[index]!, firsts[index]!, ends[index]!, this.frame.right));
  }

  /** The rows from `from` up to `to`, as far as they exist. */
  rows(from = 0, to = from + SAMPLE_ROWS): Row[] {
    const rows: Row[] = [];
    for (let index = Math.max(from, 0); index < to && index < this.length; index++) rows.push(this.row(index));
    return rows;
  }

  /** The number of blank rows right above a row. A merge that reaches down fills its rows. */
  gapAbove(index: number): number {
    const { tops } = this.lines;
    if (index === 0 || tops[index] === tops[index - 1]! + 1) return 0;
    return Math.max(0, tops[index]! - this.findLowestRow(index - 1) - 1);
  }

  slice(from: number, to = this.length): Region {
    if (from === 0 && to === this.length) return this;
    const top = from > 0 && from < this.length ? this.top(from) : this.frame.top;
    const bottom = to < this.length ? this.top(to) - 1 : this.frame.bottom;
    const { tops, firsts, ends } = this.lines;
    const lines = { tops: tops.subarray(from, to), firsts: firsts.subarray(from, to), ends: ends.subarray(from, to) };
    return new Region(
      this.sheet,
      { top, left: this.frame.left, bottom, right: this.frame.right },
      lines,
      this.cachedRows,
      this.offset + from,
    );
  }

  /** The part of the region in some of its columns. */
  between(left: number, right: number): Region {
    return Region.of(this.sheet, { top: this.top(0), left, bottom: this.frame.bottom, right });
  }

  /** The smallest area that holds the region's cells. */
  bounds(): Area {
    const { frame, length, widest, sheet } = this;
    let left = frame.right;
    let right = frame.left;
    for (let index = 0; index < length; index++) {
      left = Math.min(left, this.firstColumn(index));
      right = Math.max(right, sheet.mergeAt(this.lines.ends[index]! - 1)?.right ?? this.lastColumn(index));
      if (left === widest.left && right === widest.right && sheet.merges.size === 0) break;
    }
    const bottom = Math.min(this.findLowestRow(length - 1), frame.bottom);
    return { top: this.top(0), left, bottom, right: Math.min(right, frame.right) };
  }

  /** The lowest row of the sheet that a row, or a merge in one of the two rows above it, reaches. */
  private findLowestRow(index: number): number {
    let reach = this.top(index);
    if (!this.sheet.hasTallMerges) return reach;
    for (let line = Math.max(0, index - 2); line <= index; line++)
      for (let id = this.lines.firsts[line]!; id < this.lines.ends[line]!; id++)
        reach = Math.max(reach, this.sheet.mergeAt(id)?.bottom ?? 0);
    return reach;
  }
}
