// A range that was given may be a part of a table, or one of several. The cells of those are not its notes.
import { type Area, cellFrom, lineFrom, type Sheet } from '@eparse/workbook/internal';
import { createAreaFinder } from '../../table/area-finder';
import { findCaptions, type TableCaptions } from '.';

/** A title or a field that the detector took into a table lies within so many rows of its top. */
const MAX_HEADING_ROWS = 8;

/** A detected table that a given range corrects, less its first rows where those are a heading above the range. */
function withoutHeading({ grid }: Sheet, detected: Area, given: Area): Area {
  const maxCells = Math.min(2, given.right - given.left);
  if (given.top - detected.top > MAX_HEADING_ROWS || given.top <= detected.top) return detected;
  for (let line = lineFrom(grid, detected.top); grid.rows[line]! < given.top; line++)
    if (cellFrom(grid, line, detected.right + 1) - cellFrom(grid, line, detected.left) > maxCells) return detected;
  return { ...detected, top: given.top };
}

/** The captions of the `given` tables, in a sheet in which the detector finds the `detected` ones. */
export function findCaptionsOfGiven(sheet: Sheet, given: Area[], detected: Area[]): TableCaptions[] {
  const findGiven = createAreaFinder(given);
  const others = detected.filter((area) => findGiven(area).length === 0);
  const corrected = detected.flatMap((area) => {
    const highest = findGiven(area).sort((a, b) => a.top - b.top)[0];
    return highest ? [withoutHeading(sheet, area, highest)] : [];
  });
  return findCaptions(sheet, [...given, ...others], corrected).slice(0, given.length);
}
