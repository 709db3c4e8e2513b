// What the layout rules can add to a range that a user gave: its header rows, and its last row where that is left open.
import { type Area, LAST_INDEX, type Sheet } from '@eparse/workbook/internal';
import { Region } from './cells/region';
import { SheetCells } from './cells/sheet-cells';
import { firstStackedPart } from './cut';
import { findBottomEdge } from './edges/bottom-edge';
import { countHeaderRows } from './headers/header-rows';

/** The number of header rows of a table that fills `area`. */
export function findHeaderRows(sheet: Sheet, area: Area): number {
  const region = Region.of(new SheetCells(sheet), area);
  const rows = countHeaderRows(region);
  return rows && rows + region.top(0) - area.top;
}

/**
 * The last row of the table that starts in the row `top` and lies in the columns from `left` through `right`.
 * Its notes and the tables under it are left out. It is `top` where those columns hold nothing more.
 */
export function findTableEnd(sheet: Sheet, { top, left, right }: Omit<Area, 'bottom'>): number {
  const region = Region.of(new SheetCells(sheet), { top, left, bottom: LAST_INDEX, right });
  if (region.length === 0) return top;
  const part = firstStackedPart(region);
  return part.slice(0, findBottomEdge(part)).bounds().bottom;
}
