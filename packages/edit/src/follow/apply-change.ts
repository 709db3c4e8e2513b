import type { Change } from '../changes/change';
import { Shift } from '../changes/shift';
import type { Book } from '../package/book';
import type { Sheet } from '../sheet/sheet';
import { followRef } from './attributes';
import { updateCalculatedColumns } from './calculated-columns';
import { followInComments } from './comments';
import { followDeclaredTables } from './declared-tables';
import { followInDefinedNames } from './defined-names';
import { followAnchors, followInDrawings } from './drawings';
import { followFilters } from './filters';
import { followInLayout } from './layout';
import { followDataSources, followPivotTables } from './pivots';
import { followInRules } from './rules';
import { followPlaces, followTargets } from './sheet-elements';

/**
 * Notes a change of `sheet`, and moves at once what later edits are checked against. Cells follow when they are read,
 * and the rest in `settle`. `moveCells` is for cells that do not shift with whole rows or columns.
 */
export function applyChange(book: Book, sheet: Sheet, change: Change, moveCells?: () => void): void {
  const { data, root } = sheet;
  const shift = change instanceof Shift && change.spansSheet ? change : undefined;
  if ((shift || moveCells) && data.has(({ hasFormulas }) => hasFormulas)) book.dropCalculationChain();
  if (book.log.version === 0)
    for (const { data } of book.sheets)
      if (data.has((block) => block.hasSharedFormulas && block.namesSheets)) data.spellOutFormulas();
  data.spellOutFormulas();

  if (shift) data.shift(shift);
  book.log.add(change);
  sheet.updateArrays((area) => change.mapBlock(area));
  moveCells?.();

  const dimension = root.child('dimension');
  if (dimension && !followRef(dimension, 'ref', (area) => change.mapBlock(area))) dimension.set('ref', 'A1');
  sheet.merges.follow(change);
  followFilters(root, change);
  followPivotTables(book, sheet, change);
  followAnchors(book, sheet, change);
  if (shift) followInLayout(sheet, shift);
  followDeclaredTables(book, sheet, change);
}

/** Lets the rest of the workbook follow the changes since the last call. */
export function settle(book: Book): void {
  for (const sheet of book.sheets) updateCalculatedColumns(book, sheet);
  const unsettled = book.log.takeUnsettled();
  if (!unsettled) return;
  const { changes, wasErased } = unsettled;
  for (const sheet of book.sheets) {
    followPlaces(book, sheet, changes(sheet.key));
    followTargets(book, sheet, changes);
    followInRules(sheet, changes);
    followInComments(book, sheet, changes);
    followInDrawings(book, sheet, changes, wasErased);
  }
  followDataSources(book, changes, wasErased);
  followInDefinedNames(book, changes);
}
