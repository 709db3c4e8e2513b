import { type Area, forEachCell, formatAddress, type Grid, valueOf } from '@eparse/workbook';
import { getGridTypes } from '../cell-text/grid-types';
import type { SheetView } from '../sheet-view';
import type { AreaFinder } from '../table/area-finder';
import type { Doubt } from '../table/doubt';

/** A figure that touches a table, or stands one blank line from it, may be a part that detection missed. */
const REACH = 2;

/** The strips along a table's four sides, as far as the sheet has cells there. */
function listMargins({ top, left, bottom, right }: Area, bounds: Area): Area[] {
  return [
    { top: Math.max(bounds.top, top - REACH), left, bottom: top - 1, right },
    { top, left: Math.max(bounds.left, left - REACH), bottom, right: left - 1 },
    { top, left: right + 1, bottom, right: Math.min(bounds.right, right + REACH) },
    { top: bottom + 1, left, bottom: Math.min(bounds.bottom, bottom + REACH), right },
  ].filter((margin) => margin.top <= margin.bottom && margin.left <= margin.right);
}

/** `1 | Provisional.` under a table. */
function isFootnoteNumber(grid: Grid, cell: number): boolean {
  const isBeforeWords =
    grid.columns[cell + 1] === grid.columns[cell]! + 1 && getGridTypes(grid).type(cell + 1) === 'word';
  return isBeforeWords && /^\(?\d\d?[.)]?$/.test(String(valueOf(grid, cell)).trim());
}

/**
 * The doubt `numbers-left-out`, if figures beside a table went to its notes or to loose text.
 * `takenIn` finds what accounts for a figure: the sheet's tables, and the titles and fields above them.
 */
export function findNumbersLeftOut(view: SheetView, table: Area, takenIn: AreaFinder): Doubt | undefined {
  const { grid } = view.sheet;
  const types = getGridTypes(grid);
  let first = '';
  let figures = 0;
  for (const margin of listMargins(table, grid.bounds ?? table)) {
    forEachCell(grid, margin, (cell, row, column) => {
      if (types.type(cell) !== 'figure' || (row > table.bottom && isFootnoteNumber(grid, cell))) return;
      if (takenIn({ top: row, left: column, bottom: row, right: column }).length > 0) return;
      if (figures++ === 0) first = formatAddress(view.toSheetRow(row), view.toSheetColumn(column));
    });
  }
  if (figures === 0) return undefined;
  const subject = figures === 1 ? `the figure in ${first} stands` : `${figures} figures, from ${first} on, stand`;
  return {
    code: 'numbers-left-out',
    message: `${subject} beside the table but outside its range. If that is wrong, give the range in a rule.`,
  };
}
