// A header that comes again starts either the next page of one list, or another table of the same kind.
import { pickDataRows } from '../cells/column-types';
import { recursIn } from '../cells/contrast';
import { most } from '../../../counting';
import { findLeftmost } from '../cells/extent';
import { hasValues, type Row } from '../cells/row';
import { MIN_PAGE_ROWS } from '../thresholds';
import type { Seam } from './seam';

/** Whether a row has the names of a header, perhaps beside another corner. */
function repeatsNames(header: Row, row: Row): boolean {
  const names = row.cells.slice(row.cells.length > 2 ? 1 : 0);
  return row.cells.length === header.cells.length && names.every((cell) => recursIn([header], cell));
}

/** Whether the row under the seam repeats the table's first row, and the data under it does not. */
export function repeatsHeader({ head: [header, first], below: [row, next] }: Seam): boolean {
  if (!first || !repeatsNames(header!, row!) || repeatsNames(header!, first)) return false;
  return !next || !repeatsNames(header!, next);
}

/** Whether the rows under the repeated header have the labels of those under the first. */
function repeatsLabels({ head, below }: Seam): boolean {
  const labels = pickDataRows(below.slice(1)).map(({ cells }) => cells[0]!);
  return most(labels, (label) => recursIn(head, label));
}

/**
 * Whether a repeated header is the same list going on: it follows the last row at once, or it tops a new page.
 *
 *     Name | Team
 *     Ann  | Red
 *     Name | Team
 *     Bob  | Blue
 */
export function continuesList(seam: Seam): boolean {
  const hasSameCorner = seam.row.cells[0]!.equals(seam.head[0]!.cells[0]) && seam.row.left <= findLeftmost(seam.above);
  const namesSection = !hasValues(seam.row) && seam.row.cells.length > 2 && seam.row.left <= findLeftmost(seam.above);
  if (!seam.isApart) return hasSameCorner || (namesSection && !repeatsLabels(seam));
  if (seam.last - seam.first < MIN_PAGE_ROWS || !hasSameCorner) return false;
  return seam.gap === 0 || !repeatsLabels(seam);
}
