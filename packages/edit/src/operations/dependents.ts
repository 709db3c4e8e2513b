// Slicers, timelines and pivot charts name a table, and Excel calls a workbook damaged where that table is missing.
import type { Change } from '../changes/change';
import { quote, refusal } from '../errors';
import type { Book } from '../package/book';
import type { Sheet } from '../sheet/sheet';
import { findDeclaredTables } from '../tables/declared-table';
import { findPivotTables } from '../tables/pivot-table';
import type { XmlElement } from '../xml/element';

const findInSlicers = ({ parts, partName }: Book, name: string): XmlElement[] =>
  parts.related(partName, 'slicerCache', 'timelineCache').flatMap((cache) => parts.root(cache).descendants(name));

function hasPivotSlicer(book: Book, sheet: Sheet, pivotName: string): boolean {
  const sheetId = book.listing(sheet).get('sheetId');
  return findInSlicers(book, 'pivotTable').some(
    (pivot) => pivot.get('name') === pivotName && pivot.get('tabId') === sheetId,
  );
}

/** A pivot chart names its source as `[book.xlsx]Sheet!Pivot`. */
const hasPivotChart = ({ parts, sheets }: Book, sheet: Sheet, pivotName: string): boolean =>
  sheets
    .flatMap(({ partName }) => parts.related(partName, 'drawing'))
    .flatMap((drawing) => parts.related(drawing, 'chart'))
    .some((chart) => {
      const source = parts.root(chart).child('pivotSource')?.child('name')?.text;
      return source?.replace(/\[[^\]]*\]|'/g, '') === `${sheet.name}!${pivotName}`.replaceAll("'", '');
    });

/** Refuses a change that deletes what one of them names. `action` says what is refused: "delete rows". */
export function checkDependents(book: Book, sheet: Sheet, change: Change, action: string): void {
  const refuse = (dependent: string, source: string): Error =>
    refusal(`cannot ${action}: a ${dependent} uses ${source}. First remove the ${dependent} in a spreadsheet program.`);

  for (const { area, name } of findPivotTables(book, sheet)) {
    if (change.mapBlock(area)) continue;
    if (hasPivotSlicer(book, sheet, name)) throw refuse('slicer or timeline', `the pivot table ${quote(name)}`);
    if (hasPivotChart(book, sheet, name)) throw refuse('pivot chart', `the pivot table ${quote(name)}`);
  }
  for (const slicer of findInSlicers(book, 'tableSlicerCache')) {
    const table = findDeclaredTables(book, sheet).find(({ root }) => root.get('id') === slicer.get('tableId'));
    const place = table?.columns.findIndex((column) => column.get('id') === slicer.get('column')) ?? -1;
    if (!table || place < 0) continue;
    const column = table.area.left + place;
    if (change.mapBlock({ ...table.area, left: column, right: column })) continue;
    throw refuse('slicer', `the column ${quote(table.columnNames[place]!)} of the table ${quote(table.name)}`);
  }
}
