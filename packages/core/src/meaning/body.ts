import { type CellStyle, type Grid, holdsText } from '@eparse/workbook/internal';
import type { CellType } from '../cell-text/cell-type';
import { getGridTypes, type GridTypes, TypeCode } from '../cell-text/grid-types';
import { findLines } from '../cell-text/lines';
import { withRows } from '../table/areas';
import type { CellBlock } from '../table/data';

/** So many lines at the top, and as many again spread over the rest, tell what a column holds. */
const SAMPLE_LINES = 50;

/**
 * The cells under a table's header, read so that the cost follows the filled cells and not the table's area.
 * A *line* is a row that has cells, counted from 0. Its cells are those from `firsts[line]` up to `ends[line]`.
 * Rows and columns are the table's: they count from its corner, with the header rows.
 */
export class Body {
  readonly grid: Grid;
  readonly length: number;
  readonly width: number;
  readonly firsts: Uint32Array;
  readonly ends: Uint32Array;
  readonly types: GridTypes;
  /** The grid's row for each line. */
  readonly gridRows: Int32Array;
  /** The table's corner in the grid. */
  readonly top: number;
  readonly left: number;
  private sampled: number[] | undefined = undefined;

  constructor({ grid, area, headerRows }: Pick<CellBlock, 'grid' | 'area' | 'headerRows'>) {
    const lines = findLines(grid, withRows(area, area.top + headerRows, area.bottom));
    this.grid = grid;
    this.gridRows = lines.tops;
    this.firsts = lines.firsts;
    this.ends = lines.ends;
    this.length = lines.tops.length;
    this.width = area.right - area.left + 1;
    this.top = area.top;
    this.left = area.left;
    this.types = getGridTypes(grid);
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
    return this.grid.styles[this.grid.styleNumbers[cell]!]!;
  }

  typeOf(cell: number): CellType {
    return this.types.type(cell);
  }

  /** A cell of spaces is as good as blank. */
  isVisible(cell: number): boolean {
    return this.types.code(cell) !== TypeCode.Spaces;
  }

  isWord(cell: number): boolean {
    return this.types.code(cell) === TypeCode.Word;
  }

  /** A text without its padding, or the digits of any other value. */
  content(cell: number): string {
    const { grid } = this;
    return holdsText(grid.kinds[cell]!) ? this.types.pool.trimmedText(grid, cell) : String(grid.values[cell]);
  }

  contents(cells: number[]): string[] {
    const contents: string[] = [];
    for (const cell of cells) contents.push(this.content(cell));
    return contents;
  }

  /** The same as `Number(content(cell))`. */
  number(cell: number): number {
    return holdsText(this.grid.kinds[cell]!) ? Number(this.content(cell)) : this.grid.values[cell]!;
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

  /** Whether the line has a visible cell in this column or further right. */
  reaches(line: number, column: number): boolean {
    return this.column(this.lastCell(line)) >= column;
  }

  /** The line's visible cells, left of `endColumn` if that is given. */
  cells(line: number, endColumn = this.width): number[] {
    const { columns } = this.grid;
    const { types } = this;
    const cells: number[] = [];
    for (
      let cell = this.firsts[line]!, end = this.ends[line]!;
      cell < end && columns[cell]! < this.left + endColumn;
      cell++
    )
      if (types.code(cell) !== TypeCode.Spaces) cells.push(cell);
    return cells;
  }

  /** The contents of the line's visible cells left of `endColumn`, each on a line of its own. */
  joinContents(line: number, endColumn: number): string {
    let text = '';
    for (let cell = this.firsts[line]!; cell < this.ends[line]! && this.column(cell) < endColumn; cell++)
      if (this.isVisible(cell)) text = text === '' ? this.content(cell) : `${text}\n${this.content(cell)}`;
    return text;
  }

  /** The line's visible cell in a column, or -1. It walks from the left, so it suits the first few columns. */
  cellAt(line: number, column: number): number {
    const { columns } = this.grid;
    const wanted = this.left + column;
    const end = this.ends[line]!;
    let cell = this.firsts[line]!;
    while (cell < end && columns[cell]! < wanted) cell++;
    return cell < end && columns[cell] === wanted && this.isVisible(cell) ? cell : -1;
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
