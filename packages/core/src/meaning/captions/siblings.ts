// Tables of one kind that follow one another, down or across a sheet, stand under one heading.
import { type Area, forEachCell, type Grid, holdsText } from '@eparse/workbook/internal';
import { getPoolCache } from '../../cell-text/pool-cache';
import { LIMITS } from '../weights';
import { findDeclaredUnit } from '../words/units';
import type { LooseCell } from './loose-cells';

// The words at the top of a table tell which line describes it, and which other tables are of its kind.

const TOP_ROWS = 2;
const MAX_COLUMNS = 30;
/** So many letters of a word are the same in most of its forms. */
const STEM_LENGTH = 4;

export const listStems = (text: string): string[] =>
  (text.toLowerCase().match(/[a-zà-ÿ\u0100-\u06ff]{4,}|[\u3041-\ud7a3]{2}/g) ?? []).map((word) =>
    word.slice(0, STEM_LENGTH),
  );

/** The texts in the first rows of a table, by row. */
export function listTopTexts(grid: Grid, { top, left, bottom, right }: Area): string[][] {
  const pool = getPoolCache(grid);
  const rows: string[][] = Array.from({ length: TOP_ROWS }, () => []);
  const area = { top, left, bottom: Math.min(bottom, top + TOP_ROWS - 1), right: Math.min(right, left + MAX_COLUMNS) };
  forEachCell(grid, area, (cell, row) => {
    rows[row - top]!.push(holdsText(grid.kinds[cell]!) ? pool.trimmedText(grid, cell) : String(grid.values[cell]));
  });
  return rows;
}

export const collectHeaderStems = (grid: Grid, table: Area): Set<string> =>
  new Set(listStems(listTopTexts(grid, table).flat().join(' ')));

/** So many of the tables before one are tried, which bounds the work on a sheet of thousands. */
const MAX_TRIED_TABLES = 20;

const isUnder = (table: Area, other: Area): boolean =>
  table.top > other.bottom &&
  table.top - other.bottom - 1 <= LIMITS.siblingGap &&
  table.left <= other.right &&
  table.right >= other.left;

const isRightOf = (table: Area, other: Area): boolean =>
  table.top === other.top && table.left > other.right && table.left - other.right - 1 <= LIMITS.siblingGap;

/** The headers without the corner, which often names the table, and without their digits, which may be its years. */
function listHeaders(grid: Grid, table: Area): string[] {
  const [first, second] = listTopTexts(grid, table) as [string[], string[]];
  const headers = first.length > 1 ? first : second;
  return headers.slice(1).map((text) => text.toLowerCase().replace(/\s+/g, '').replace(/\d/g, '0'));
}

/** Tables of several columns that are stacked edge to edge were laid out as one page, whatever their headers. */
const areFlush = (table: Area, other: Area): boolean =>
  table.left === other.left &&
  Math.min(table.right, other.right) - table.left + 1 >= LIMITS.flushWidth &&
  table.top - other.bottom - 1 <= LIMITS.flushGap;

/** The two sides of an account, if each has a heading. */
const areSides = (table: Area, other: Area): boolean => table.left === other.right + 1 && table.bottom === other.bottom;

function areAlike(grid: Grid, table: Area, other: Area): boolean {
  const headers = listHeaders(grid, table);
  const others = listHeaders(grid, other);
  const shared = headers.filter((header) => others.includes(header)).length;
  return shared > 0 && shared >= LIMITS.sharedHeaderShare * Math.max(headers.length, others.length);
}

/** For each table that follows one of its kind, that one. The map is in reading order. `isSetOff` tells whether a table has a gap under its heading, which may then be that of the page. */
export function findElderSiblings(grid: Grid, tables: Area[], isSetOff: (table: Area) => boolean): Map<Area, Area> {
  const sorted = [...tables].sort((a, b) => a.top - b.top || a.left - b.left);
  const elders = new Map<Area, Area>();
  sorted.forEach((table, index) => {
    const elder = sorted
      .slice(Math.max(0, index - MAX_TRIED_TABLES), index)
      .findLast(
        (other) =>
          (isUnder(table, other) || isRightOf(table, other)) &&
          ((areFlush(table, other) && (elders.has(other) || isSetOff(other) || !isSetOff(table))) ||
            (areSides(table, other) && !isSetOff(table)) ||
            areAlike(grid, table, other)),
      );
    if (elder) elders.set(table, elder);
  });
  return elders;
}

const statesUnit = ({ text }: LooseCell): boolean => findDeclaredUnit(text) !== undefined;

const isAtMargin = (cell: LooseCell, table: Area): boolean =>
  cell.top < table.top && cell.right >= table.right && cell.left > Math.min(table.left + 1, table.right - 1);

/** A unit or a date at the page's right margin is that of all the tables across it. The first takes it, and shares it. */
export function passMarginLines(assigned: Map<Area | undefined, LooseCell[]>, elders: Map<Area, Area>): void {
  for (const [table, elder] of [...elders].reverse()) {
    if (table.top !== elder.top) continue;
    const [own, others] = [assigned.get(table)!, assigned.get(elder)!];
    const hasCounterpart = (cell: LooseCell): boolean =>
      others.some(
        (other) =>
          other.top === cell.top && other.right === elder.right && other.left - elder.left === cell.left - table.left,
      ) ||
      (statesUnit(cell) && others.some(statesUnit));
    const standsAlone = (cell: LooseCell): boolean => !own.some((other) => other !== cell && other.top === cell.top);
    const passed = own.filter((cell) => isAtMargin(cell, table) && standsAlone(cell) && !hasCounterpart(cell));
    assigned.set(
      table,
      own.filter((cell) => !passed.includes(cell)),
    );
    assigned.set(
      elder,
      others.concat(passed).sort((a, b) => a.cell - b.cell),
    );
  }
}
