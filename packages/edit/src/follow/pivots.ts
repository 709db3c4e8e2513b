import { parseRef, WHOLE_SHEET } from '../areas';
import { type Change, toSheetKey } from '../changes/change';
import type { Changes, WasErased } from '../changes/log';
import { quote } from '../errors';
import { readsErased } from '../formula/formula';
import { type Book, RELATIONSHIP_ID } from '../package/book';
import type { Sheet } from '../sheet/sheet';
import { findDeclaredTables } from '../tables/declared-table';
import { findPivotTables } from '../tables/pivot-table';
import type { XmlElement } from '../xml/element';
import { decodeName } from '../xml/text';
import { followAttributes, followRef } from './attributes';
import { findDefinedNames } from './defined-names';

const SOURCES = ['worksheetSource', 'rangeSet'];

export function followPivotTables(book: Book, sheet: Sheet, change: Change): void {
  for (const { location, relationship } of findPivotTables(book, sheet))
    if (!followRef(location, 'ref', (area) => change.mapBlock(area))) book.parts.unlink(relationship);
}

const findPivotSources = ({ parts, partName }: Book): XmlElement[] =>
  parts.related(partName, 'pivotCacheDefinition').flatMap((name) => parts.root(name).descendants(...SOURCES));

function warnOfSource(book: Book, source: string): void {
  const message = `the source of a pivot table, ${source}, is gone. Give it a new one before you refresh it.`;
  book.warn({ code: 'pivot-source-deleted', message });
}

/** For a declared table or a defined name that is removed. */
export function warnOfLostSource(book: Book, name: string): void {
  if (findPivotSources(book).some((source) => source.get('name')?.toLowerCase() === name.toLowerCase()))
    warnOfSource(book, quote(name));
}

/** A relationship leads to another workbook. */
const findSourceSheet = (source: XmlElement): string | undefined =>
  source.get(RELATIONSHIP_ID) ? undefined : decodeName(source.get('sheet') ?? '');

/** A source that is a table counts with its whole sheet. */
function hasErasedCells(book: Book, source: XmlElement, wasErased: WasErased): boolean {
  const [sheet, area, name] = [findSourceSheet(source), parseRef(source.get('ref')), source.get('name')?.toLowerCase()];
  if (sheet === undefined) return false;
  if (area) return wasErased(toSheetKey(sheet), area);
  const defined = findDefinedNames(book).find((element) => element.get('name')?.toLowerCase() === name);
  if (defined) return readsErased(defined.text, { sheetKey: undefined }, wasErased);
  const owner = book.sheets.find((each) =>
    findDeclaredTables(book, each).some((table) => table.name.toLowerCase() === name),
  );
  return (owner ? [owner] : book.sheets).some(({ key }) => wasErased(key, WHOLE_SHEET));
}

/** A pivot cache copies every row of its source. Without the copy, Excel reads the source anew, if that is still there. */
function dropRecords({ parts }: Book, cacheName: string, hasSource: boolean): void {
  for (const link of parts.relationships(cacheName)) if (link.type === 'pivotCacheRecords') parts.unlink(link);
  const settings = {
    [RELATIONSHIP_ID]: undefined,
    recordCount: undefined,
    saveData: 0,
    refreshOnLoad: hasSource ? 1 : undefined,
  };
  for (const [name, value] of Object.entries(settings)) parts.root(cacheName).set(name, value);
}

/** The ranges that pivot tables, consolidations and the parameters of queries read. */
export function followDataSources(book: Book, changes: Changes, wasErased: WasErased): void {
  const { parts, partName } = book;
  const follow = (source: XmlElement): boolean => {
    const sheet = findSourceSheet(source);
    if (!sheet || followRef(source, 'ref', (area) => changes(toSheetKey(sheet)).mapRange(area))) return true;
    warnOfSource(book, `${source.get('ref')} on ${quote(sheet)}`);
    return false;
  };
  for (const name of parts.related(partName, 'pivotCacheDefinition')) {
    const sources = parts.root(name).descendants(...SOURCES);
    const hasLostCells = sources.some((source) => hasErasedCells(book, source, wasErased));
    const hasSource = !sources.map(follow).includes(false);
    if (hasLostCells) dropRecords(book, name, hasSource);
  }
  for (const { root } of book.sheets) root.descendants('dataRef').forEach(follow);
  for (const name of parts.related(partName, 'connections'))
    for (const parameter of parts.root(name).descendants('parameter'))
      followAttributes(parameter, ['cell'], { sheetKey: undefined }, changes);
}
