import type { Area } from './area';
import type { CellStyle } from './style';
import { pooledText, type TextPool } from './text-pool';

export const CellKind = { Blank: 0, Number: 1, Text: 2, Boolean: 3, Date: 4, Time: 5, Duration: 6, Error: 7 } as const;
export type CellKind = (typeof CellKind)[keyof typeof CellKind];

/**
 * The filled cells of a sheet in reading order, as plain data that can cross threads.
 * A *cell* is an index into `columns`, `kinds`, `values` and `styleNumbers`.
 * A *line* is a filled row: line `i` is row `rows[i]`, and has the cells from `starts[i]` up to `starts[i + 1]`.
 */
export interface Grid {
  rows: Int32Array;
  starts: Uint32Array;
  columns: Int32Array;
  kinds: Uint8Array;
  /**
   * A number; 0 or 1 for a boolean; for a date, wall-clock milliseconds from 1970-01-01; for a time or a duration,
   * milliseconds; for a text or an error, its index in `texts`.
   */
  values: Float64Array;
  styleNumbers: Uint16Array;
  styles: CellStyle[];
  texts: TextPool;
  /** The smallest area that holds every filled cell; null for an empty sheet. */
  bounds: Area | null;
}

/** A grid with other contents in its cells. A spread would give it a hidden class of its own, and slow all that reads grids. */
export function withContents(
  grid: Grid,
  contents: Partial<Pick<Grid, 'kinds' | 'values' | 'styleNumbers' | 'texts'>>,
): Grid {
  const { rows, starts, columns, styles, bounds } = grid;
  const { kinds = grid.kinds, values = grid.values, styleNumbers = grid.styleNumbers, texts = grid.texts } = contents;
  return { rows, starts, columns, kinds, values, styleNumbers, styles, texts, bounds };
}

function firstAtLeast(sorted: Int32Array, wanted: number, from: number, to: number): number {
  let low = from;
  let high = to;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first line at or below `row`; the number of lines if there is none. */
export function lineFrom({ rows }: Grid, row: number): number {
  // Most sheets have no blank row.
  const guess = rows.length > 0 ? row - rows[0]! : -1;
  return guess >= 0 && guess < rows.length && rows[guess] === row ? guess : firstAtLeast(rows, row, 0, rows.length);
}

/** The line's first cell at or right of `column`; the line's end if there is none. */
export function cellFrom({ starts, columns }: Grid, line: number, column: number): number {
  const start = starts[line]!;
  return columns[start]! >= column ? start : firstAtLeast(columns, column, start, starts[line + 1]!);
}

/** The cell at a position, or -1 for a blank. */
export function findCell(grid: Grid, row: number, column: number): number {
  const line = lineFrom(grid, row);
  if (line === grid.rows.length || grid.rows[line] !== row) return -1;
  const cell = cellFrom(grid, line, column);
  return cell < grid.starts[line + 1]! && grid.columns[cell] === column ? cell : -1;
}

/** Visits the filled cells of an area in reading order. */
export function forEachCell(grid: Grid, area: Area, visit: (cell: number, row: number, column: number) => void): void {
  const { rows, starts, columns } = grid;
  for (let line = lineFrom(grid, area.top); line < rows.length && rows[line]! <= area.bottom; line++) {
    const end = starts[line + 1]!;
    for (let cell = cellFrom(grid, line, area.left); cell < end && columns[cell]! <= area.right; cell++) {
      visit(cell, rows[line]!, columns[cell]!);
    }
  }
}

export const holdsText = (kind: number): boolean => kind === CellKind.Text || kind === CellKind.Error;

/** The text of a text or error cell. */
export const textOf = (grid: Grid, cell: number): string => pooledText(grid.texts, grid.values[cell]! | 0);

export const styleOf = (grid: Grid, cell: number): CellStyle => grid.styles[grid.styleNumbers[cell]!]!;
