// Finds the area of a rule's table in a sheet: follows its anchor, and closes the open edges of its range.
import {
  type Area,
  CellKind,
  findCell,
  forEachCell,
  LAST_INDEX,
  parseArea,
  type Position,
  type Sheet,
  valueOf,
} from '@eparse/workbook/internal';
import { findHeaderRows, findTableEnd } from '../detect/layout/given-edges';
import { columnKey } from '../shape/column-key';
import { isSpaces } from '../table/blank-text';
import type { TableRule } from './rule';

/** A table that the detector found, which may know more of the header than the anchor's own row shows. */
export interface KnownTable {
  area: Area;
  headerRows: number;
}

/** A blank corner is taken for a label column only if this many rows under it hold something. */
const LABEL_ROWS = 2;

/** A rule may name any number of header rows, but no more are looked at. */
const MAX_HEADER_ROWS = 50;

const contains = ({ top, left, bottom, right }: Area, { row, column }: Position): boolean =>
  row >= top && row <= bottom && column >= left && column <= right;

function isFilled({ grid }: Sheet, row: number, column: number): boolean {
  const cell = row < 0 || column < 0 ? -1 : findCell(grid, row, column);
  return cell >= 0 && !(grid.kinds[cell] === CellKind.Text && isSpaces(grid, cell));
}

/** Every cell that holds the anchor's text, in reading order. */
function findAnchors({ grid }: Sheet, anchor: string): Position[] {
  const wanted = columnKey(anchor);
  const verdicts = new Map<unknown, boolean>();
  const mayBeValue = /^[\d-]/.test(wanted);
  const found: Position[] = [];
  if (!grid.bounds) return found;
  forEachCell(grid, grid.bounds, (cell, row, column) => {
    if (grid.kinds[cell] !== CellKind.Text && !mayBeValue) return;
    const value = valueOf(grid, cell);
    if (!verdicts.has(value)) verdicts.set(value, columnKey(String(value)) === wanted);
    if (verdicts.get(value)) found.push({ row, column });
  });
  return found;
}

/** The columns in which the rows from `top` through `bottom` hold a header. A merged one counts over its span. */
function headedColumns(sheet: Sheet, top: number, bottom: number): Set<number> {
  const columns = new Set<number>();
  forEachCell(sheet.grid, { top, left: 0, bottom, right: LAST_INDEX }, (_, row, column) => {
    if (isFilled(sheet, row, column)) columns.add(column);
  });
  const lastColumn = sheet.grid.bounds?.right ?? 0;
  for (const merge of sheet.merges) {
    if (merge.top > bottom || merge.bottom < top || !isFilled(sheet, merge.top, merge.left)) continue;
    for (let column = merge.left; column <= Math.min(merge.right, lastColumn); column++) columns.add(column);
  }
  return columns;
}

/** The last column of the header that starts at `left`. Only a detected table carries it over a blank column. */
function findHeaderEnd(sheet: Sheet, top: number, left: number, headerRows: number, known?: KnownTable): number {
  const headed = headedColumns(sheet, top, top + Math.max(1, headerRows) - 1);
  let right = left;
  for (let column = left + 1; headed.has(column) || column <= (known?.area.right ?? -1); column++)
    if (headed.has(column)) right = column;
  return right;
}

/** Whether the cell left of the anchor is a table's blank corner, over labels. */
function hasBlankCorner(sheet: Sheet, { row, column }: Position, headerRows: number): boolean {
  if (column === 0 || isFilled(sheet, row, column - 1)) return false;
  const rows = Array.from({ length: LABEL_ROWS }, (_, offset) => row + headerRows + offset);
  return rows.every((below) => isFilled(sheet, below, column - 1) && !isFilled(sheet, below, column - 2));
}

/**
 * The columns and the top of the table whose header starts at an anchor.
 *
 *          | 2024  |             The anchor Depot stands in the second header row, and the anchor 2024 right of
 *    Depot | Units | Value       a blank corner. Both give the whole table.
 */
function headerAt(
  sheet: Sheet,
  anchor: Position,
  rule: TableRule,
  known: KnownTable | undefined,
): Omit<Area, 'bottom'> {
  const headerRows = rule.headerRows ?? (known ? known.headerRows : 1);
  let top = anchor.row;
  const highest = known ? Math.max(known.area.top, anchor.row - headerRows + 1) : top;
  while (top > highest && !isFilled(sheet, top - 1, anchor.column)) top--;

  const startsKnown =
    known &&
    [...headedColumns(sheet, anchor.row, anchor.row)].every(
      (column) => column < known.area.left || column >= anchor.column,
    );
  const cornerWidth = Number(hasBlankCorner(sheet, anchor, Math.max(1, headerRows)));
  const left = startsKnown ? known.area.left : anchor.column - cornerWidth;
  const right = findHeaderEnd(sheet, top, anchor.column, headerRows, known);
  if (rule.headerRows !== undefined || known) return { top, left, right };
  // The lower rows of a header may reach further than its first, whose group labels stand apart.
  const found = findHeaderRows(sheet, { top, left, right, bottom: findTableEnd(sheet, { top, left, right }) });
  return { top, left, right: findHeaderEnd(sheet, top, right, found) };
}

interface Anchor {
  at: Position;
  /** The detected table in whose header it stands. */
  table?: KnownTable;
}

/** Which of the tables with one anchor is meant, and how many the rule has. They take its cells in reading order. */
export interface Occurrence {
  index: number;
  count: number;
}

/** The same text may also be a title or a value, so those in detected headers go first, then those with a neighbour. */
function chooseAnchor(
  sheet: Sheet,
  text: string,
  known: KnownTable[],
  { index, count }: Occurrence,
): Anchor | undefined {
  const all = findAnchors(sheet, text).map((at) => ({
    at,
    table: known.find(({ area, headerRows }) => contains({ ...area, bottom: area.top + headerRows - 1 }, at)),
  }));
  const inHeaders = all.filter(({ table }) => table);
  const withNeighbours = all.filter(({ at, table }) => table ?? isFilled(sheet, at.row, at.column + 1));
  return ([inHeaders, withNeighbours].find(({ length }) => length >= count) ?? all)[index];
}

/** Moves a range to its anchor's row, and sideways too if the table has left the range's first column. */
function moveToAnchor(sheet: Sheet, area: Area, at: Position, headerRows = 1): Area {
  const firstRows = Array.from(
    { length: Math.min(headerRows, MAX_HEADER_ROWS) + LABEL_ROWS },
    (_, offset) => at.row + offset,
  );
  const keepsColumns =
    at.column >= area.left && at.column <= area.right && firstRows.some((row) => isFilled(sheet, row, area.left));
  const left = keepsColumns ? area.left : at.column - Number(hasBlankCorner(sheet, at, Math.max(1, headerRows)));
  const shifted = (edge: number, by: number): number => (edge === LAST_INDEX ? edge : edge + by);
  return {
    top: at.row,
    left,
    bottom: shifted(area.bottom, at.row - area.top),
    right: shifted(area.right, left - area.left),
  };
}

/** `A:G` starts at the first row that holds anything, and `5:9` at the first such column. */
function skipToFirstCell(sheet: Sheet, range: string, area: Area): Area {
  const [start = ''] = range.split(':');
  const first = { row: LAST_INDEX, column: LAST_INDEX };
  forEachCell(sheet.grid, area, (_, row, column) => {
    first.row = Math.min(first.row, row);
    first.column = Math.min(first.column, column);
  });
  if (first.row === LAST_INDEX) return area;
  return {
    ...area,
    top: /\d/.test(start) ? area.top : first.row,
    left: /[a-z]/i.test(start) ? area.left : first.column,
  };
}

function closeOpenEdges(sheet: Sheet, area: Area): Area {
  const { top, left, bottom } = area;
  const right = area.right === LAST_INDEX ? findHeaderEnd(sheet, top, left, bottom - top + 1) : area.right;
  return { top, left, right, bottom: bottom === LAST_INDEX ? findTableEnd(sheet, { top, left, right }) : bottom };
}

/** The area of a rule's table. Undefined if its anchor is not in the sheet. `detect` is called only for an anchor. */
export function locateTable(
  sheet: Sheet,
  rule: TableRule,
  occurrence: Occurrence,
  detect: () => KnownTable[],
): Area | undefined {
  const range = rule.range === undefined ? undefined : skipToFirstCell(sheet, rule.range, parseArea(rule.range)!);
  if (rule.anchor === undefined) return closeOpenEdges(sheet, range!);
  const anchor = chooseAnchor(sheet, String(rule.anchor), detect(), occurrence);
  if (!anchor) return undefined;
  return closeOpenEdges(
    sheet,
    range
      ? moveToAnchor(sheet, range, anchor.at, rule.headerRows)
      : { ...headerAt(sheet, anchor.at, rule, anchor.table), bottom: LAST_INDEX },
  );
}
