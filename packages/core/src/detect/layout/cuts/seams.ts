// Going down, a table lasts through blank rows and section labels. It can end only at a seam that some test finds.
import type { Region } from '../cells/region';
import { isLone, type Row } from '../cells/row';
import { skipPlainRows } from './plain-rows';

const NEARBY_ROWS = 12;

/** The place between two rows of cells. Each list runs from the top down, and has no row of a single cell. */
export interface Seam {
  /** The first rows of the table so far. */
  head: Row[];
  /** Its last rows. */
  above: Row[];
  /** The number of rows with a single cell in the seam: notes, titles or section labels. */
  lines: number;
  /** The tallest run of blank rows in the seam. */
  gap: number;
  /** The next rows, up to a blank one. */
  block: Row[];
  /** The next rows, past any blank ones. */
  below: Row[];
}

const ofCells = (rows: Row[]): Row[] => rows.filter((row) => !isLone(row));

/** `first` and `last` are the first and last rows of cells of the table so far, and `next` is the one that follows. */
function seamAt(region: Region, first: number, last: number, next: number, gap: number): Seam {
  let end = next + 1;
  while (end < Math.min(region.length, next + NEARBY_ROWS) && region.gapAbove(end) === 0) end++;
  return {
    head: ofCells(region.rows(first, Math.min(last + 1, first + NEARBY_ROWS))),
    above: ofCells(region.rows(Math.max(first, last + 1 - NEARBY_ROWS), last + 1)),
    lines: next - last - 1,
    gap,
    block: ofCells(region.rows(next, end)),
    below: ofCells(region.rows(next, next + NEARBY_ROWS)),
  };
}

/**
 * Cuts a region at each seam that passes `test`, of those with blank rows (`apart`) or those without (`touching`).
 * The lines of text in a seam go with the lower part from the last blank row on.
 */
export function splitAtSeams(region: Region, kind: 'apart' | 'touching', test: (seam: Seam) => boolean): Region[] {
  if (kind === 'apart' && !region.hasGaps) return [region];
  const parts: Region[] = [];
  let [start, first, last] = [0, -1, -1];
  for (let index = 0; index < region.length; index++) {
    if (last >= 0) [index, last] = skipPlainRows(region, first, last, index);
    if (index === region.length || region.isLone(index)) continue;
    let [gap, place] = [0, last + 1];
    for (let line = last + 1; last >= 0 && line <= index; line++) {
      const blanks = region.gapAbove(line);
      if (blanks > 0) [gap, place] = [Math.max(gap, blanks), line];
    }
    if (last < 0) first = index;
    else if ((gap > 0 ? 'apart' : 'touching') === kind && test(seamAt(region, first, last, index, gap))) {
      parts.push(region.slice(start, place));
      [start, first] = [place, index];
    }
    last = index;
  }
  return start === 0 ? [region] : [...parts, region.slice(start)];
}
