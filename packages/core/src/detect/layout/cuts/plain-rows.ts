// Nearly every row of a long table plainly goes on from the one before. The grid alone tells that, and quickly.
import { CellKind, type Grid } from '@eparse/workbook';
import { type Region, SAMPLE_ROWS } from '../cells/region';
import { isYear } from '../cells/roles';

function holdsFigure({ kinds, values }: Grid, first: number, end: number): boolean {
  for (let cell = first; cell < end; cell++) if (kinds[cell] === CellKind.Number && !isYear(values[cell]!)) return true;
  return false;
}

/** Far down a table, a row is plain if it has figures, or is set like the rows of words before it. */
function goesOnAlike({ ink: { grid }, lines: { tops, firsts, ends } }: Region, last: number, index: number): boolean {
  const first = firsts[index]!;
  const blanks = tops[index]! - tops[last]! - (index - last);
  if (holdsFigure(grid, first, ends[index]!))
    return blanks === 0 || (blanks === 1 && ends[index]! - first === ends[last]! - firsts[last]!);
  const style = grid.styleNumbers[first];
  // The row before the last allows for stripes.
  const isSetAlike = style === grid.styleNumbers[firsts[last]!] || style === grid.styleNumbers[firsts[last - 1]!];
  const isSpacedAlike = blanks === 0 || tops[index]! - tops[last]! === tops[last]! - tops[last - 1]!;
  return isSetAlike && isSpacedAlike && !holdsFigure(grid, firsts[last]!, ends[last]!);
}

/**
 * From the row `from` on, passes the plain rows and those of one cell. `first` and `last` are the first and last rows
 * of cells of the table so far. Returns the first row that needs a closer look, and the row of cells before it.
 */
export function skipPlainRows(region: Region, first: number, last: number, from: number): [next: number, last: number] {
  const { grid } = region.ink;
  const { tops, firsts, ends } = region.lines;
  let previous = last;
  let index = from;
  for (; index < region.length; index++) {
    if (ends[index]! - firsts[index]! === 1) continue;
    const isPlain =
      (tops[index] === tops[previous]! + 1 && holdsFigure(grid, firsts[index]!, ends[index]!)) ||
      (previous - first > SAMPLE_ROWS && goesOnAlike(region, previous, index));
    if (!isPlain) break;
    previous = index;
  }
  return [index, previous];
}
