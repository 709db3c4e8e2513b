// Most tables are plain: one row of names at the top of the sheet, and records under it. They need few rules, and no model.
import { LAST_INDEX } from '@eparse/workbook/internal';
import type { Region } from './cells/region';
import { hasFigures, hasValues } from './cells/row';
import { SAMPLE_ROWS } from './thresholds';

/** Whether the region's first row is words side by side, with one over each column that several rows use. */
export function startsWithFullHeader(region: Region): boolean {
  const first = region.lines.firsts[0]!;
  const names = region.lines.ends[0]! - first;
  const left = region.firstColumn(0);
  const right = region.lastColumn(0);
  if (names < 2 || names !== right - left + 1 || hasFigures(region.row(0)) || region.row(0).cells.length < names)
    return false;
  const rows = Math.min(region.length, SAMPLE_ROWS);
  let widerRows = 0;
  for (let index = 1; index < rows; index++) {
    if (region.firstColumn(index) < left) return false;
    if (region.lastColumn(index) > right) widerRows++;
  }
  return 3 * widerRows < rows;
}

/** Whether a region is one plain table that holds all of its sheet, but for notes at the end. */
export function isPlainTable(region: Region): boolean {
  const { grid, merges, firstRow } = region.sheet;
  const isWholeSheet = region.lines.firsts[0] === 0 && region.frame.left === 0 && region.frame.right === LAST_INDEX;
  return (
    isWholeSheet &&
    grid.rows[0] === firstRow &&
    merges.size === 0 &&
    region.frame.bottom === LAST_INDEX &&
    startsWithFullHeader(region) &&
    // A pivot table's filter stands over its header.
    (region.length < 2 || region.gapAbove(1) === 0 || hasValues(region.row(1)))
  );
}

/** Whether a region is a plain table or file with nothing else on its sheet, so that it can have no other range. */
export function fillsSheetPlainly(region: Region): boolean {
  const { sheet, frame, length } = region;
  const isWholeSheet = length === sheet.grid.rows.length && frame.left === 0 && frame.right === LAST_INDEX;
  return isWholeSheet && (sheet.isPlainFile || (!region.hasGaps && isPlainTable(region)));
}
