import {
  type Area,
  cellFrom,
  CellKind,
  findCell,
  type Grid,
  holdsText,
  lineFrom,
  textOf,
  toValue,
  type Value,
} from '@eparse/workbook/internal';
import { isSpaces } from './blank-text';
import type { CellBlock } from './data';

/** A merged header or label, cut to the header rows or the label columns. */
interface Repeat extends Area {
  cell: number;
}

function findRepeats({ grid, area, merges, headerRows, headerColumns }: CellBlock): Repeat[] {
  const repeats: Repeat[] = [];
  for (const merge of merges) {
    const top = Math.max(merge.top, area.top);
    const left = Math.max(merge.left, area.left);
    const isHeader = top < area.top + headerRows;
    const bottom = Math.min(merge.bottom, isHeader ? area.top + headerRows - 1 : area.bottom);
    const right = Math.min(merge.right, isHeader ? area.right : area.left + headerColumns - 1);
    const cell = left <= right ? findCell(grid, merge.top, merge.left) : -1;
    if (cell >= 0) repeats.push({ cell, top, left, bottom, right });
  }
  return repeats;
}

/**
 * Reads a table row by row into the same arrays, so that a large one costs no memory. Going down is fastest.
 * A merged header or row label repeats over its span. A merged body value stands once, so that sums stay right.
 */
export class RowReader {
  /** For each column, its `CellKind`. */
  readonly kinds: Uint8Array;
  /** For each column: a number, 0 or 1, a date's wall-clock milliseconds from 1970, or a time's or duration's milliseconds. */
  readonly numbers: Float64Array;
  /** For each column, its cell in the grid, or -1. */
  readonly cells: Int32Array;
  private readonly grid: Grid;
  private readonly area: Area;
  private readonly repeats: Repeat[];
  private readonly openRepeats: Repeat[] = [];
  private nextRepeat = 0;
  private lastRow = -1;

  constructor(table: CellBlock) {
    this.grid = table.grid;
    this.area = table.area;
    const width = table.area.right - table.area.left + 1;
    this.kinds = new Uint8Array(width);
    this.numbers = new Float64Array(width);
    this.cells = new Int32Array(width);
    this.repeats = findRepeats(table);
  }

  /** Moves to a row of the table, counted from 0 with the header rows. */
  read(tableRow: number): this {
    const { grid, area } = this;
    const row = area.top + tableRow;
    for (let column = 0; column < this.kinds.length; column++) {
      this.kinds[column] = CellKind.Blank;
      this.cells[column] = -1;
    }
    if (this.repeats.length > 0) this.putRepeats(row);
    const line = lineFrom(grid, row);
    if (line === grid.rows.length || grid.rows[line] !== row) return this;
    const end = grid.starts[line + 1]!;
    for (let cell = cellFrom(grid, line, area.left); cell < end && grid.columns[cell]! <= area.right; cell++) {
      this.put(grid.columns[cell]! - area.left, cell);
    }
    return this;
  }

  /** The text of a text or error cell; empty for any other. */
  text(column: number): string {
    return holdsText(this.kinds[column]!) ? textOf(this.grid, this.cells[column]!) : '';
  }

  /** Whether a cell is empty or holds only spaces. */
  isBlank(column: number): boolean {
    const kind = this.kinds[column];
    return kind === CellKind.Blank || (kind === CellKind.Text && isSpaces(this.grid, this.cells[column]!));
  }

  value(column: number): Value {
    return toValue(this.kinds[column]!, this.numbers[column]!, this.text(column));
  }

  values(): Value[] {
    const values: Value[] = [];
    for (let column = 0; column < this.kinds.length; column++) values.push(this.value(column));
    return values;
  }

  private put(column: number, cell: number): void {
    const { kinds, values } = this.grid;
    this.cells[column] = cell;
    this.kinds[column] = kinds[cell]!;
    this.numbers[column] = values[cell]!;
  }

  private putRepeats(row: number): void {
    const { repeats, openRepeats } = this;
    if (row < this.lastRow) openRepeats.length = this.nextRepeat = 0;
    this.lastRow = row;
    while (this.nextRepeat < repeats.length && repeats[this.nextRepeat]!.top <= row)
      openRepeats.push(repeats[this.nextRepeat++]!);
    let open = 0;
    for (let index = 0; index < openRepeats.length; index++) {
      const repeat = openRepeats[index]!;
      if (repeat.bottom < row) continue;
      openRepeats[open++] = repeat;
      for (let column = repeat.left; column <= repeat.right; column++) this.put(column - this.area.left, repeat.cell);
    }
    if (open < openRepeats.length) openRepeats.length = open;
  }
}
