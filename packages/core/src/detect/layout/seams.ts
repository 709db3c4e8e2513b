// Going down, a table lasts through blank rows and section labels. It can end only at a seam that some test finds.
import { CellKind } from '@eparse/workbook';
import { type Region, SAMPLE_ROWS } from './region';
import { isYear } from './roles';
import { isLone, type Row } from './row';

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

/** Whether a row has a figure beside another cell. It reads the grid alone, since it sees each row of a long table. */
function holdsFigure(region: Region, index: number): boolean {
  const { kinds, values } = region.ink.grid;
  const end = region.endCell(index);
  for (let first = region.firstCell(index), cell = first; cell < end; cell++) {
    if (kinds[cell] === CellKind.Number && !isYear(values[cell]!)) return end - first > 1;
  }
  return false;
}

/** Whether a row is set like one of the two before it, as in a plain or a striped table, and no figures stop at it. */
function goesOnAlike(region: Region, index: number): boolean {
  const { styleNumbers } = region.ink.grid;
  const first = region.firstCell(index);
  const style = styleNumbers[first];
  if (region.endCell(index) - first === 1 || holdsFigure(region, index - 1)) return false;
  return style === styleNumbers[region.firstCell(index - 1)] || style === styleNumbers[region.firstCell(index - 2)];
}

/** The quick test that spares nearly all rows a close look. `length` is that of the table so far. */
function plainlyContinues(region: Region, index: number, length: number): boolean {
  const blanks = region.top(index) - region.top(index - 1) - 1;
  if (length < SAMPLE_ROWS) return blanks === 0 && holdsFigure(region, index);
  if (blanks === 0) return holdsFigure(region, index) || goesOnAlike(region, index);
  const widthAt = (place: number): number => region.endCell(place) - region.firstCell(place);
  return blanks === 1 && widthAt(index) === widthAt(index - 1) && holdsFigure(region, index);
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
    if (last < 0 || last < index - 1 || !plainlyContinues(region, index, index - first)) {
      if (isLone(region.row(index))) continue;
      let [gap, place] = [0, last + 1];
      for (let line = last + 1; line <= index; line++) {
        if (region.gapAbove(line) > 0) [gap, place] = [Math.max(gap, region.gapAbove(line)), line];
      }
      if (last < 0) first = index;
      else if (gap > 0 === (kind === 'apart') && test(seamAt(region, first, last, index, gap))) {
        parts.push(region.slice(start, place));
        [start, first] = [place, index];
      }
    }
    last = index;
  }
  return start === 0 ? [region] : [...parts, region.slice(start)];
}
