import {
  type Area,
  cellFrom,
  CellKind,
  type CellStyle,
  type Grid,
  holdsText,
  lineFrom,
  styleOf,
  textOf,
} from '@eparse/workbook';
import { type CellType, createClassifier } from '../cell-text/cell-type';
import { isSpaces } from '../table/blank-text';
import type { TableCells } from '../table/data';

/** So many lines at the top, and as many again spread over the rest, tell what a column holds. */
const SAMPLE_LINES = 50;

interface Lines {
  gridRows: ArrayLike<number>;
  firsts: ArrayLike<number>;
  ends: ArrayLike<number>;
}

function findLines(grid: Grid, { top, left, bottom, right }: Area): Lines {
  const { rows, starts, bounds } = grid;
  const [from, to] = [lineFrom(grid, top), lineFrom(grid, bottom + 1)];
  if (bounds && left <= bounds.left && right >= bounds.right)
    return { gridRows: rows.subarray(from, to), firsts: starts.subarray(from), ends: starts.subarray(from + 1) };
  const lines = { gridRows: [] as number[], firsts: [] as number[], ends: [] as number[] };
  for (let line = from; line < to; line++) {
    const first = cellFrom(grid, line, left);
    const end = cellFrom(grid, line, right + 1);
    if (first === end) continue;
    lines.gridRows.push(rows[line]!);
    lines.firsts.push(first);
    lines.ends.push(end);
  }
  return lines;
}

/**
 * The cells under a table's header, read so that the cost follows the filled cells and not the table's area.
 * A *line* is a row that has cells, counted from 0. Its cells are those from `firsts[line]` up to `ends[line]`.
 * Rows and columns are the table's: they count from its corner, with the header rows.
 */
export class Body {
  readonly grid: Grid;
  readonly length: number;
  readonly width: number;
  readonly firsts: ArrayLike<number>;
  readonly ends: ArrayLike<number>;
  readonly typeOf: (cell: number) => CellType;
  private readonly gridRows: ArrayLike<number>;
  private readonly top: number;
  private readonly left: number;
  private sampled: number[] | undefined = undefined;

  constructor({ grid, area, headerRows }: Pick<TableCells, 'grid' | 'area' | 'headerRows'>) {
    const lines = findLines(grid, { ...area, top: area.top + headerRows });
    this.grid = grid;
    this.gridRows = lines.gridRows;
    this.firsts = lines.firsts;
    this.ends = lines.ends;
    this.length = lines.gridRows.length;
    this.width = area.right - area.left + 1;
    this.top = area.top;
    this.left = area.left;
    this.typeOf = createClassifier(grid);
  }

  /** The first lines, and some from all the way down, in order. */
  get sample(): number[] {
    if (this.sampled) return this.sampled;
    const stride = Math.ceil((this.length - SAMPLE_LINES) / SAMPLE_LINES);
    this.sampled = [];
    for (let line = 0; line < this.length; line += line < SAMPLE_LINES ? 1 : stride) this.sampled.push(line);
    return this.sampled;
  }

  row(line: number): number {
    return this.gridRows[line]! - this.top;
  }

  column(cell: number): number {
    return this.grid.columns[cell]! - this.left;
  }

  style(cell: number): CellStyle {
    return styleOf(this.grid, cell);
  }

  /** A cell of spaces is as good as blank. */
  isVisible(cell: number): boolean {
    return this.grid.kinds[cell] !== CellKind.Text || !isSpaces(this.grid, cell);
  }

  isWord(cell: number): boolean {
    return this.grid.kinds[cell] === CellKind.Text && this.typeOf(cell) === 'word' && this.isVisible(cell);
  }

  /** A text without its padding, or the digits of any other value. */
  content(cell: number): string {
    return holdsText(this.grid.kinds[cell]!) ? textOf(this.grid, cell).trim() : String(this.grid.values[cell]);
  }

  /** The line's first visible cell, or -1. */
  firstCell(line: number): number {
    for (let cell = this.firsts[line]!; cell < this.ends[line]!; cell++) if (this.isVisible(cell)) return cell;
    return -1;
  }

  /** The line's last visible cell, or -1. */
  lastCell(line: number): number {
    for (let cell = this.ends[line]! - 1; cell >= this.firsts[line]!; cell--) if (this.isVisible(cell)) return cell;
    return -1;
  }

  /** The line's visible cells, left of `endColumn` if that is given. */
  cells(line: number, endColumn = this.width): number[] {
    const cells: number[] = [];
    for (let cell = this.firsts[line]!; cell < this.ends[line]! && this.column(cell) < endColumn; cell++)
      if (this.isVisible(cell)) cells.push(cell);
    return cells;
  }

  /** The line's visible cell in a column, or -1. It walks from the left, so it suits the first few columns. */
  cellAt(line: number, column: number): number {
    for (let cell = this.firsts[line]!; cell < this.ends[line]! && this.column(cell) <= column; cell++)
      if (this.column(cell) === column && this.isVisible(cell)) return cell;
    return -1;
  }

  /** The visible cells of a column in some lines. */
  cellsInColumn(lines: number[], column: number): number[] {
    const cells: number[] = [];
    for (const line of lines) {
      const cell = this.cellAt(line, column);
      if (cell >= 0) cells.push(cell);
    }
    return cells;
  }
}
