import type { Change } from '../changes/change';
import { Shift } from '../changes/shift';
import type { Book } from '../package/book';
import type { Sheet } from '../sheet/sheet';
import { followInCells } from './cell-formulas';
import { followInComments } from './comments';
import { followInDeclaredTables } from './declared-tables';
import { followInDefinedNames } from './defined-names';
import { followInDrawings } from './drawings';
import { followFilters } from './filters';
import { followInLayout } from './layout';
import { followDataSources, followPivotTables } from './pivots';
import { followInRules } from './rules';
import { followPlaces, followTargets } from './sheet-elements';

/** Lets everything in the workbook follow a change of `sheet`. `moveCells` moves the cells themselves. */
export function applyChange(book: Book, sheet: Sheet, change: Change, moveCells?: () => void): void {
  if (moveCells && sheet.data.has(({ hasFormulas }) => hasFormulas)) book.dropCalculationChain();
  for (const each of book.sheets) followInCells(each, change);
  moveCells?.();
  sheet.forgetArrays();

  followPlaces(book, sheet, change);
  followFilters(sheet.root, change);
  followPivotTables(book, sheet, change);
  if (change instanceof Shift && change.spansSheet) followInLayout(sheet, change);

  for (const each of book.sheets) {
    followTargets(book, each, change);
    followInRules(each, change);
    followInComments(book, each, change);
    followInDrawings(book, each, change);
    followInDeclaredTables(book, each, change);
  }
  followInDefinedNames(book, change);
  followDataSources(book, sheet, change);
}
