// A doubt about a range names the cells that are uncertain, and the other way to read them.
import {
  type Area,
  columnLetters,
  enclose,
  forEachCell,
  formatAddress,
  formatArea,
  type Grid,
  valueOf,
} from '@eparse/workbook/internal';
import { getGridTypes } from '../cell-text/grid-types';
import type { SheetView } from '../sheet-view';
import type { AreaFinder } from '../table/area-finder';
import type { Doubt } from '../table/doubt';

/** What a detector is unsure of. Its areas count the rows and columns that the detector saw. */
export interface Question {
  cells: Area;
  /** Whether the cells are named by their rows or by their columns. */
  lines: 'rows' | 'columns';
  /** What they may be: `a header, not data`. */
  mayBe: string;
  /** The table as it would be then, or the tables that it would be split into. */
  readings: { area: Area; headerRows?: number }[];
}

export function toDoubt(view: SheetView, { cells, lines, mayBe, readings }: Question): Doubt {
  const area = view.toSheetArea(cells);
  const [line, first, last] =
    lines === 'rows'
      ? ['row', area.top + 1, area.bottom + 1]
      : ['column', columnLetters(area.left), columnLetters(area.right)];
  const tables = readings.map(({ area, ...headers }) => ({ range: formatArea(view.toSheetArea(area)), ...headers }));
  return {
    code: 'low-confidence',
    message: `${first === last ? `${line} ${first}` : `${lines} ${first} to ${last}`} may be ${mayBe}.`,
    range: formatArea(area),
    ...(tables.length > 1 ? { splitInto: tables } : { otherReading: tables[0] }),
  };
}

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
  const figures: Area[] = [];
  for (const margin of listMargins(table, grid.bounds ?? table)) {
    forEachCell(grid, margin, (cell, row, column) => {
      if (types.type(cell) !== 'figure' || (row > table.bottom && isFootnoteNumber(grid, cell))) return;
      const figure = { top: row, left: column, bottom: row, right: column };
      if (takenIn(figure).length === 0) figures.push(figure);
    });
  }
  if (figures.length === 0) return undefined;
  const { top, left } = view.toSheetArea(figures[0]!);
  const first = formatAddress(top, left);
  const subject = figures.length === 1 ? `the figure in ${first}` : `${figures.length} figures, from ${first} on,`;
  const cells = view.toSheetArea(figures.reduce(enclose));
  return {
    code: 'numbers-left-out',
    message: `${subject} may be a part of the table, and ${figures.length === 1 ? 'is' : 'are'} outside its range.`,
    range: formatArea(cells),
    otherReading: { range: formatArea(enclose(view.toSheetArea(table), cells)) },
  };
}
