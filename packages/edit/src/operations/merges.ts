import { type Area, contains, overlaps } from '@eparse/workbook/internal';
import { cellArea, isSingleCell, topLeft } from '../areas';
import { badArgument, quote, refusal } from '../errors';
import type { Book } from '../package/book';
import type { Sheet } from '../sheet/sheet';
import { findDeclaredTables } from '../tables/declared-table';
import { describePlace, findBlocks, findMergeBlocks, refuseToSplit } from './checks';
import { moveCells } from './move-cells';
import { clearCells } from './set-cells';

const ACTION = 'merge cells';

/** Returns whether there were merges in the area. */
export function unmergeCells(sheet: Sheet, area: Area): boolean {
  if (sheet.merges.find((merge) => overlaps(merge, area)).length === 0) return false;
  sheet.merges.update((merge) => (overlaps(merge, area) ? undefined : merge));
  return true;
}

/** As in Excel, the first value in the area stays, in its top left cell. */
export function mergeCells(book: Book, sheet: Sheet, area: Area): void {
  const place = describePlace(sheet, area);
  if (isSingleCell(area)) throw badArgument(`cannot ${ACTION}: ${place} is one cell. Give a range, such as A1:C1.`);
  refuseToSplit(findBlocks(book, sheet), ACTION, (block) => overlaps(block, area));

  const merges = findMergeBlocks(sheet, area);
  refuseToSplit(merges, ACTION, (merge) => !contains(area, merge));
  const table = findDeclaredTables(book, sheet).find((table) => overlaps(table.area, area));
  if (table) throw refusal(`cannot ${ACTION}: ${place} meets the table ${quote(table.name)}, which allows no merges.`);

  if (merges.length > 0) unmergeCells(sheet, area);
  const [first, second] = sheet.data.filledCells(area);
  if (first) moveCells(book, sheet, cellArea(first[0].index, first[1].column), topLeft(area));
  if (second) {
    clearCells(book, sheet, area, cellArea(area.top, area.left));
    book.warn({ code: 'merge-drops-values', message: `merging ${place} keeps its first value, and drops the others.` });
  }
  sheet.merges.add(area);
}
