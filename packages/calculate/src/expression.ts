// A formula as a tree whose names, tables and sheets are looked up, and whose references are relative.
import type { Position } from '@eparse/workbook';
import { type Matrix, Range } from './arrays';
import { SHEET_COLUMNS, SHEET_ROWS } from './limits';
import type { SheetCells } from './sheet-cells';
import type { Scalar } from './values';

/** A row or a column: its index if it is fixed, else its distance from the formula's own. */
export interface Edge {
  offset: number;
  isFixed: boolean;
}

export interface Reference {
  type: 'reference';
  sheet: SheetCells;
  top: Edge;
  left: Edge;
  bottom: Edge;
  right: Edge;
}

export interface Call {
  type: 'call';
  /** A function in capitals and without its prefix, an operator, or in small letters a step that has no name in Excel. */
  name: string;
  args: Expression[];
}

export type Expression =
  | Reference
  | Call
  | { type: 'constant'; value: Scalar | Matrix }
  | { type: 'omitted' }
  /** What lies outside the sheets that were read, or is not defined. */
  | { type: 'unknown'; text: string; cause: string };

/** A relative reference in a defined name goes around the sheet's edge. */
const place = ({ offset, isFixed }: Edge, own: number, count: number): number =>
  isFixed ? offset : (own + offset + count) % count;

export function toRange(reference: Reference, { row, column }: Position): Range {
  const top = place(reference.top, row, SHEET_ROWS);
  const bottom = place(reference.bottom, row, SHEET_ROWS);
  const left = place(reference.left, column, SHEET_COLUMNS);
  const right = place(reference.right, column, SHEET_COLUMNS);
  const rows = Math.abs(bottom - top) + 1;
  return new Range(reference.sheet, Math.min(top, bottom), Math.min(left, right), rows, Math.abs(right - left) + 1);
}
