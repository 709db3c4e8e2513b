// Going down, a table lasts through blank rows and section labels until a new header starts or the columns change.
import { CellKind } from '@eparse/workbook';
import { startsHeader } from './new-header';
import { changesColumns } from './new-columns';
import { type Region, SAMPLE_ROWS } from './region';
import { isYear } from './roles';
import { isLone, type Row } from './row';
import type { Seam } from './seam';

const NEARBY_ROWS = 12;

/** The quick test that nearly every row of a long table passes: no gap, and a figure beside another cell. */
function holdsFigure(region: Region, index: number): boolean {
  const { kinds, values } = region.ink.grid;
  const [first, end] = [region.firstCell(index), region.endCell(index)];
  for (let cell = first; cell < end; cell++)
    if (kinds[cell] === CellKind.Number && !isYear(values[cell]!)) return end - first > 1;
  return false;
}

/** Far down a table, a row is looked at only where the formatting changes or the figures stop. */
function goesOnAlike(region: Region, index: number): boolean {
  const { styleNumbers } = region.ink.grid;
  const first = region.firstCell(index);
  const isSetAlike = (above: number): boolean => styleNumbers[first] === styleNumbers[region.firstCell(above)];
  return (
    region.endCell(index) - first > 1 &&
    (isSetAlike(index - 1) || isSetAlike(index - 2)) &&
    !holdsFigure(region, index - 1)
  );
}

const ofCells = (rows: Row[]): Row[] => rows.filter((row) => !isLone(row));

/** `first` and `last` are the first and last rows of cells of the table so far, and `next` is the one that follows. */
function seamAt(region: Region, first: number, last: number, next: number): Seam & { place: number } {
  let [gap, place] = [0, last + 1];
  for (let index = last + 1; index <= next; index++) {
    const blanks = region.gapAbove(index);
    if (blanks > 0) [gap, place] = [Math.max(gap, blanks), index];
  }
  let end = next + 1;
  while (end < Math.min(region.length, next + NEARBY_ROWS) && region.gapAbove(end) === 0) end++;
  return {
    head: ofCells(region.rows(first, Math.min(last + 1, first + NEARBY_ROWS))),
    above: ofCells(region.rows(Math.max(first, last + 1 - NEARBY_ROWS), last + 1)),
    lines: next - last - 1,
    gap,
    block: ofCells(region.rows(next, end)),
    below: ofCells(region.rows(next, next + NEARBY_ROWS)),
    place,
  };
}

function splitAtSeams(region: Region, needsGap: boolean): Region[] {
  const parts: Region[] = [];
  let [start, first, last] = [0, -1, -1];
  for (let index = 0; index < region.length; index++) {
    const follows = last >= 0 && last === index - 1 && region.top(index) === region.top(last) + 1;
    if (follows && (holdsFigure(region, index) || (index - first > SAMPLE_ROWS && goesOnAlike(region, index)))) {
      last = index;
      continue;
    }
    if (isLone(region.row(index))) continue;
    if (last < 0) first = index;
    else if (!(needsGap && follows)) {
      const seam = seamAt(region, first, last, index);
      if ((seam.gap > 0 || !needsGap) && (startsHeader(seam) || changesColumns(seam))) {
        parts.push(region.slice(start, seam.place));
        [start, first] = [seam.place, index];
      }
    }
    last = index;
  }
  return start === 0 ? [region] : [...parts, region.slice(start)];
}

/** The parts of a region that blank rows keep apart. */
export const splitAtGaps = (region: Region): Region[] => splitAtSeams(region, true);

/** The parts of a region that touch, one above another. */
export const splitAtHeaders = (region: Region): Region[] => splitAtSeams(region, false);
