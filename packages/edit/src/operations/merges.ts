import { type Area, contains, overlaps } from '@eparse/workbook';
import { cellArea, formatRef, isSingleCell, topLeft } from '../areas';
import { badArgument, quote, refusal } from '../errors';
import type { Book } from '../package/book';
import type { Sheet } from '../sheet/sheet';
import { findDeclaredTables } from '../tables/declared-table';
import { removeWithEmptyParents } from '../xml/element';
import { describePlace, findBlocks, findMergeBlocks, refuseToSplit } from './checks';
import { moveCells } from './move-cells';
import { clearCells } from './set-cells';

const ACTION = 'merge cells';

export function addMerge(sheet: Sheet, area: Area): void {
  const list = sheet.ensure('mergeCells');
  list.add('mergeCell', { ref: formatRef(area) });
  list.recount();
}

/** Returns how many merges there were in the area. */
export function unmergeCells(sheet: Sheet, area: Area): number {
  const merges = sheet.merges().filter((merge) => overlaps(merge.area, area));
  for (const { element } of merges) removeWithEmptyParents(element);
  return merges.length;
}

/** As in Excel, the first value in the area stays, in its top left cell. */
export function mergeCells(book: Book, sheet: Sheet, area: Area): void {
  const place = describePlace(sheet, area);
  if (isSingleCell(area)) throw badArgument(`cannot ${ACTION}: ${place} is one cell. Give a range, such as A1:C1.`);
  refuseToSplit(findBlocks(book, sheet), ACTION, (block) => overlaps(block, area));

  refuseToSplit(findMergeBlocks(sheet), ACTION, (merge) => overlaps(merge, area) && !contains(area, merge));
  const table = findDeclaredTables(book, sheet).find((table) => overlaps(table.area, area));
  if (table) throw refusal(`cannot ${ACTION}: ${place} meets the table ${quote(table.name)}, which allows no merges.`);

  unmergeCells(sheet, area);
  const [first, second] = sheet.data.filledCells(area);
  if (first) moveCells(book, sheet, cellArea(first[0].index, first[1].column), topLeft(area));
  if (second) {
    clearCells(book, sheet, area, cellArea(area.top, area.left));
    book.warn({ code: 'merge-drops-values', message: `merging ${place} keeps its first value, and drops the others.` });
  }
  addMerge(sheet, area);
}
