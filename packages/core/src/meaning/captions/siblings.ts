// Tables of one kind that follow one another, down or across a sheet, stand under one heading.
import type { Area, Grid } from '@eparse/workbook';
import { listTopTexts } from './header-words';

/** A table follows another across at most so many rows or columns. */
const MAX_SIBLING_GAP = 8;
/** Two tables are of one kind if this share of their headers is the same. */
const MIN_SHARED_HEADER_SHARE = 0.5;
/** So many of the tables before one are tried, which bounds the work on a sheet of thousands. */
const MAX_TRIED_TABLES = 20;

const isUnder = (table: Area, other: Area): boolean =>
  table.top > other.bottom &&
  table.top - other.bottom - 1 <= MAX_SIBLING_GAP &&
  table.left <= other.right &&
  table.right >= other.left;

const isRightOf = (table: Area, other: Area): boolean =>
  table.top === other.top && table.left > other.right && table.left - other.right - 1 <= MAX_SIBLING_GAP;

/** The headers without the corner, which often names the table, and without their digits, which may be its years. */
function listHeaders(grid: Grid, table: Area): string[] {
  const [first, second] = listTopTexts(grid, table) as [string[], string[]];
  const headers = first.length > 1 ? first : second;
  return headers.slice(1).map((text) => text.toLowerCase().replace(/\s+/g, '').replace(/\d/g, '0'));
}

function areAlike(grid: Grid, table: Area, other: Area): boolean {
  const headers = listHeaders(grid, table);
  const others = listHeaders(grid, other);
  const shared = headers.filter((header) => others.includes(header)).length;
  return shared > 0 && shared >= MIN_SHARED_HEADER_SHARE * Math.max(headers.length, others.length);
}

/** For each table that follows one of its kind, that one. The map is in reading order. */
export function findElderSiblings(grid: Grid, tables: Area[]): Map<Area, Area> {
  const sorted = [...tables].sort((a, b) => a.top - b.top || a.left - b.left);
  const elders = new Map<Area, Area>();
  sorted.forEach((table, index) => {
    const elder = sorted
      .slice(Math.max(0, index - MAX_TRIED_TABLES), index)
      .findLast((other) => (isUnder(table, other) || isRightOf(table, other)) && areAlike(grid, table, other));
    if (elder) elders.set(table, elder);
  });
  return elders;
}
