// A range that the workbook declares as a table is taken as it is, and no other table may reach into it.
import { type Area, areaSize, type DeclaredTable, findCell, lineFrom } from '@eparse/workbook/internal';
import { createAreaFinder } from '../../table/area-finder';
import { withColumns, withRows } from '../../table/areas';
import { ColumnTypes } from './cells/column-types';
import { contrast } from './cells/contrast';
import { Region } from './cells/region';
import { hasFigures, hasSeveralCells, type Row, standsOut } from './cells/row';
import type { SheetCells } from './cells/sheet-cells';
import { extendsHeader } from './headers/header-rows';
import { SAMPLE_ROWS } from './thresholds';

/**
 * A program may append rows under a declared table without growing it. They are its rows while they touch it, keep to
 * its columns and hold what its columns hold.
 */
function withAppendedRows(sheet: SheetCells, table: DeclaredTable, declaredIn: (area: Area) => Area[]): DeclaredTable {
  const { area, headerRows } = table;
  const { grid } = sheet;
  const hasCell = (row: number, column: number): boolean => findCell(grid, row, column) >= 0;
  if (grid.rows[lineFrom(grid, area.bottom + 1)] !== area.bottom + 1) return table;
  const body = Region.of(
    sheet,
    withRows(area, Math.max(area.top + headerRows, area.bottom - SAMPLE_ROWS), area.bottom),
  ).rows(0, Infinity);
  const last = body.at(-1);
  if (last?.top !== area.bottom) return table;
  const types = new ColumnTypes(body);
  const isRecord = (row: Row): boolean => {
    const { unlike, alike } = contrast(row, types);
    const isFull = 2 * row.cells.length > last.cells.length && row.cells.length > Math.min(1, area.right - area.left);
    const spillsOver = [area.left - 1, area.right + 1].some(
      (column) => hasCell(row.top, column) && !hasCell(area.bottom, column),
    );
    return isFull && unlike.length <= alike.length && !standsOut(row, last) && !spillsOver;
  };
  let { bottom } = area;
  for (;;) {
    const next = withRows(area, bottom + 1, bottom + 1);
    const [row] = declaredIn(next).length > 0 ? [] : Region.of(sheet, next).rows();
    if (!row || !isRecord(row)) return { ...table, area: withRows(area, area.top, bottom) };
    bottom++;
  }
}

/**
 * A table is declared without a header where its author has typed a taller one above it. The rules then find both.
 *
 *             | 01   | 02
 *     Country | Meat | Grain
 *     Chile   | 12   | 40     ← declared from here
 */
function hasHeaderOutside(sheet: SheetCells, { area, headerRows }: DeclaredTable): boolean {
  if (headerRows > 0 || area.top === 0) return false;
  const [above] = Region.of(sheet, withRows(area, area.top - 1, area.top - 1)).rows();
  return above !== undefined && hasSeveralCells(above) && !hasFigures(above);
}

function withWholeHeader(sheet: SheetCells, table: DeclaredTable): DeclaredTable {
  const { area, headerRows } = table;
  const top = Region.of(sheet, withRows(area, area.top, Math.min(area.bottom, area.top + headerRows + SAMPLE_ROWS)));
  return headerRows > 0 && extendsHeader(top, headerRows) ? { ...table, headerRows: headerRows + 1 } : table;
}

/** Excel lets no two tables overlap, but other writers do: the first stays. A single cell is no table. */
export function findDeclaredTables(sheet: SheetCells): DeclaredTable[] {
  const { declaredTables } = sheet.sheet;
  const declaredIn = createAreaFinder(declaredTables.map(({ area }) => area));
  const kept = new Set<Area>();
  return declaredTables
    .filter((table) => !hasHeaderOutside(sheet, table))
    .filter(({ area }) => areaSize(area) > 1 && !declaredIn(area).some((other) => kept.has(other)) && kept.add(area))
    .map((table) => withWholeHeader(sheet, withAppendedRows(sheet, table, declaredIn)));
}

/** The parts of a region above, beside and below an area. */
export function splitAround({ sheet, frame }: Region, area: Area): Region[] {
  const beside = withRows(frame, Math.max(frame.top, area.top), Math.min(frame.bottom, area.bottom));
  return [
    withRows(frame, frame.top, area.top - 1),
    withColumns(beside, frame.left, area.left - 1),
    withColumns(beside, area.right + 1, frame.right),
    withRows(frame, area.bottom + 1, frame.bottom),
  ]
    .filter(({ top, left, bottom, right }) => top <= bottom && left <= right)
    .map((part) => Region.of(sheet, part));
}
