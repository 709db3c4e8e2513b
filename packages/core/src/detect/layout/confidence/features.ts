// What the model is told about a range: counts and shares, never a word. After any change, run `npm run train`.
import type { Area } from '@eparse/workbook';
import type { AreaFinder } from '../../../table/area-finder';
import type { Block } from '../asides';
import type { Region } from '../cells/region';
import type { Row } from '../cells/row';
import { FEATURE_REACH, MAX_SCANNED_ROWS } from '../thresholds';
import { describeColumns } from './column-features';
import { ABSENT, describeEdgeRows } from './row-features';

/** The tables that the rules found on a sheet. */
export interface Surroundings {
  tableCount: number;
  tablesIn: AreaFinder;
}

/** The breaks among a range's rows, at any of which the rules may have missed the start of another table. */
function describeBreaks(region: Region): number[] {
  const length = Math.min(region.length, MAX_SCANNED_ROWS);
  let cells = 0;
  let gaps = 0;
  let tallestGap = 0;
  let singleCells = 0;
  let figureRows = 0;
  let headerLikeRows = 0;
  let largestShift = 0;
  let firstFigureRow = ABSENT;
  let previous = -1;
  let isApart = false;
  let hadFigures = false;
  for (let index = 0; index < length; index++) {
    const gap = region.gapAbove(index);
    cells += region.countCells(index);
    if (gap > 0) gaps++;
    tallestGap = Math.max(tallestGap, gap);
    isApart ||= gap > 0;
    if (region.countCells(index) === 1) {
      singleCells++;
      continue;
    }
    const holdsFigure = region.holdsFigure(index);
    if (holdsFigure && figureRows++ === 0) firstFigureRow = index;
    if (hadFigures && !holdsFigure) headerLikeRows++;
    if (isApart && previous >= 0)
      largestShift = Math.max(largestShift, Math.abs(region.lastColumn(index) - region.lastColumn(previous)));
    previous = index;
    isApart = false;
    hadFigures = holdsFigure;
  }
  const shareOfSheet = ((cells / length) * region.length) / region.sheet.grid.kinds.length;
  const perRow = [cells, gaps, singleCells, figureRows].map((total) => total / length);
  return perRow.concat(shareOfSheet, gaps, tallestGap, firstFigureRow, headerLikeRows, largestShift);
}

/** A table that was cut in two by mistake has its other part close by, often with the same edges. */
function describeNeighbours(area: Area, origin: Area, { tablesIn }: Surroundings): number[] {
  const { top, left, bottom, right } = area;
  const reach = FEATURE_REACH;
  const margin = { top: Math.max(0, top - reach), left: left - reach, bottom: bottom + reach, right: right + reach };
  const near = tablesIn(margin).filter((other) => other !== origin);
  const stacked = near.filter((other) => other.left <= right && other.right >= left);
  const beside = near.filter((other) => other.top <= bottom && other.bottom >= top);
  const least = (others: Area[], measure: (other: Area) => number): number =>
    others.reduce((lowest, other) => Math.min(lowest, measure(other)), 2 * reach);
  return [
    least(stacked, (other) => Math.max(other.top - bottom, top - other.bottom)),
    least(stacked, (other) => Math.abs(other.left - left) + Math.abs(other.right - right)),
    least(beside, (other) => Math.max(other.left - right, left - other.right)),
    least(beside, (other) => Math.abs(other.top - top) + Math.abs(other.bottom - bottom)),
  ];
}

/** The fullest of three rows in the middle. */
function findTypicalRow(region: Region): Row {
  const middle = region.length >> 1;
  let typical = middle;
  for (let index = middle + 1; index < Math.min(region.length, middle + 3); index++)
    if (region.countCells(index) > region.countCells(typical)) typical = index;
  return region.row(typical);
}

/** `origin` is the range of the rules that the block is, or is an alternative to. */
export function describeRange({ region, area }: Block, origin: Area, surroundings: Surroundings): number[] {
  const { sheet } = region;
  const width = area.right - area.left + 1;
  const typical = findTypicalRow(region);
  const growth = [
    origin.top - area.top,
    area.bottom - origin.bottom,
    origin.left - area.left,
    area.right - origin.right,
  ];
  return growth.concat(
    [Number(area === origin), surroundings.tableCount, Number(sheet.isUnformatted)],
    [region.length, width, typical.cells.length / width, typical.figures / typical.cells.length],
    describeBreaks(region),
    describeNeighbours(area, origin, surroundings),
    describeEdgeRows(region, { sheet, area, typical }),
    describeColumns(region, area),
  );
}
