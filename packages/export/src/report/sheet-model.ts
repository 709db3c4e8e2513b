import { type Extraction, type ReadOptions, Table } from '@eparse/core';
import { CellKind, columnLetters, findCell, type Grid, type Span, styleOf, valueOf } from '@eparse/workbook';
import type { Axis } from './axis';
import { clipValue } from './clip';
import { boxOf, frameOf } from './frame';
import type { Cell, Gap, Line, Look, SheetModel } from './model';
import { tableModel } from './table-model';

const RIGHT_ALIGNED: number[] = [CellKind.Date, CellKind.Time, CellKind.Duration];

const isAmong = (spans: Span[], place: number): boolean =>
  spans.some(({ first, last }) => place >= first && place <= last);

function linesOf({ slots }: Axis, hidden: Span[], nameOf: (place: number) => string): (Line | Gap)[] {
  return slots.map((slot) =>
    typeof slot === 'number' ? { name: nameOf(slot), ...(isAmong(hidden, slot) && { hidden: true }) } : slot,
  );
}

/** Undefined for a plain cell. */
function lookOf(grid: Grid, cell: number): Look | undefined {
  const { bold, italic, indent, align: given } = styleOf(grid, cell);
  const isRight = given === 'right' || RIGHT_ALIGNED.includes(grid.kinds[cell]!);
  const align = given === 'center' ? 'center' : isRight ? 'right' : undefined;
  return bold || italic || indent > 0 || align ? { bold, italic, indent, align } : undefined;
}

/** For each slot, the row or column whose cells are drawn there, if any are. */
type Places = (number | undefined)[];

const placesOf = ({ slots }: Axis, leftOut: Span[]): Places =>
  slots.map((slot) => (typeof slot === 'number' && !isAmong(leftOut, slot) ? slot : undefined));

function cellsOf(grid: Grid, rows: Places, columns: Places): Pick<SheetModel, 'cells' | 'looks'> {
  const looks: Look[] = [];
  const lookNumbers = new Map<string, number>();
  const cellAt = (row: number, column: number): Cell => {
    const cell = findCell(grid, row, column);
    if (cell < 0) return null;
    const [value, look] = [clipValue(valueOf(grid, cell)), lookOf(grid, cell)];
    if (!look) return value;
    const key = Object.values(look).join();
    if (!lookNumbers.has(key)) lookNumbers.set(key, looks.push(look) - 1);
    return [value, lookNumbers.get(key)!];
  };
  const cells = rows.map((row) => {
    if (row === undefined) return [];
    const line = columns.map((column) => (column === undefined ? null : cellAt(row, column)));
    return line.slice(0, line.findLastIndex((cell) => cell !== null) + 1);
  });
  return { cells, looks };
}

export function sheetModel({ sheet, tables: found }: Extraction['sheets'][number], read: ReadOptions): SheetModel {
  const tables = found.map((data) => new Table(data));
  const frame = frameOf(sheet.grid.bounds, tables);
  const { rows, columns } = frame;
  return {
    name: sheet.name,
    hidden: sheet.hidden,
    rows: linesOf(rows, sheet.hiddenRows, (row) => String(row + 1)),
    columns: linesOf(columns, sheet.hiddenColumns, columnLetters),
    ...cellsOf(
      sheet.grid,
      placesOf(rows, read.skipHidden ? sheet.hiddenRows : []),
      placesOf(columns, read.skipHidden ? sheet.hiddenColumns : []),
    ),
    merges: sheet.merges
      .filter(({ top, left }) => rows.slotOf(top) !== undefined && columns.slotOf(left) !== undefined)
      .map((merge) => boxOf(frame, merge)!),
    tables: tables.map((table) => tableModel(table, frame, read)),
  };
}
