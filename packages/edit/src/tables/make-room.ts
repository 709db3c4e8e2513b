import { type Area, contains, enclose, overlaps } from '@eparse/workbook/internal';
import { parseRef, subtract, WHOLE_SHEET } from '../areas';
import { Shift } from '../changes/shift';
import { findDrawnAreas } from '../follow/drawings';
import { findBlocks } from '../operations/checks';
import type { Book } from '../package/book';
import { findDeclaredTables } from './declared-table';
import type { TableTarget } from './table-target';

/** What would be torn apart if only some of its columns moved down. */
function findWholes(book: Book, { sheet }: TableTarget, neighbours: readonly TableTarget[]): Area[] {
  const filter = parseRef(sheet.root.child('autoFilter')?.get('ref'));
  const things = [...neighbours, ...findDeclaredTables(book, sheet), ...findBlocks(book, sheet)];
  return [...things.map(({ area }) => area), ...sheet.merges.find(() => true), ...(filter ? [filter] : [])];
}

/** Widens the columns that move down until they cut through nothing. */
function widen(columns: Area, wholes: Area[]): Area {
  for (;;) {
    const torn = wholes.find(
      (whole) => overlaps(whole, columns) && (whole.left < columns.left || whole.right > columns.right),
    );
    if (!torn) return columns;
    columns = { ...enclose(columns, torn), top: columns.top };
  }
}

/**
 * The insertion that makes room for `newRows`; undefined where nothing stands in their way. Whole rows keep their
 * heights, so they are inserted unless something stands beside the table. Then only the cells under it move down.
 */
export function planRoom(
  book: Book,
  table: TableTarget,
  neighbours: readonly TableTarget[],
  newRows: Area,
): Shift | undefined {
  const { sheet, area } = table;
  const [wholes, drawings] = [findWholes(book, table, neighbours), findDrawnAreas(book, sheet)];
  const others = [...wholes.filter((whole) => whole.top >= newRows.top), ...drawings];
  const isFree = (cells: Area): boolean => !others.some((other) => overlaps(other, cells)) && sheet.data.isBlank(cells);

  const below = { ...newRows, bottom: WHOLE_SHEET.bottom };
  const isInBlankBody = findDeclaredTables(book, sheet).some(({ body }) => contains(body, newRows));
  const isMergedOver = sheet.merges.find((merge) => overlaps(merge, newRows)).length > 0;
  if (!isMergedOver && isFree(isInBlankBody ? newRows : below)) return undefined;

  const moving = widen(below, wholes);
  const isAnythingBeside = (top: number, bottom: number): boolean =>
    !subtract({ ...WHOLE_SHEET, top, bottom }, { ...moving, top: 0 }).every(isFree);
  const staysBeside =
    isAnythingBeside(area.top, Math.max(area.bottom, newRows.top)) && isAnythingBeside(newRows.top, WHOLE_SHEET.bottom);
  const { left, right } = staysBeside ? moving : WHOLE_SHEET;
  return new Shift(sheet.key, 'insert', 'rows', { ...newRows, left, right });
}
