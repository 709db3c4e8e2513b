// Columns that only point elsewhere: to the notes, or back to the row's label. They are no values, and in no path.
import { areEqualCells } from '../../cell-text/equal-cells';
import type { Body } from '../body';
import { type ColumnProfile, holdsNumbers, listNumberColumns } from '../column-profile';
import { namesNotes } from '../words/headers';

/** In fewer rows, a count may equal the line's number by chance. */
const MIN_MIRRORED_ROWS = 3;
const MAX_NOTE_NUMBER = 99;

/** `Note` is also a pupil's mark, which stands in most rows and beside no years. */
function pointsToNotes(body: Body, profile: ColumnProfile, header: string[][], column: number): boolean {
  if (!header.some((labels) => namesNotes(labels[column]!))) return false;
  const others = listNumberColumns(profile, 1).filter((other) => other !== column);
  const cells = body.cellsInColumn(body.sample, column);
  const filled = cells.length;
  if (cells.some((cell) => Math.abs(body.number(cell)) > MAX_NOTE_NUMBER)) return false;
  const areYears = header.some((labels) => others.some((other) => /\d\d/.test(labels[other]!)));
  return areYears ? filled < body.sample.length : others[0]! > column && 2 * filled <= body.sample.length;
}

/** A table that is printed over two pages numbers its rows again at the right. */
function mirrorsFirst(body: Body, column: number): boolean {
  const { sample, grid } = body;
  let rows = 0;
  for (const line of sample) {
    const last = body.lastCell(line);
    if (last < 0 || body.column(last) !== column) continue;
    const first = body.cellAt(line, 0);
    if (first < 0 || !areEqualCells(grid, first, last)) return false;
    rows++;
  }
  return rows >= MIN_MIRRORED_ROWS;
}

/** `header` is what `readHeader` gave, and the first `labelCount` columns are labels. */
export function findReferenceColumns(
  body: Body,
  profile: ColumnProfile,
  header: string[][],
  labelCount: number,
): number[] {
  const last = body.width - 1;
  const references: number[] = [];
  for (let column = 1; column <= last; column++)
    if ((column <= labelCount || holdsNumbers(profile, column)) && pointsToNotes(body, profile, header, column))
      references.push(column);
  if (
    labelCount > 0 &&
    last > labelCount &&
    holdsNumbers(profile, last) &&
    !references.includes(last) &&
    mirrorsFirst(body, last)
  )
    references.push(last);
  return references;
}
