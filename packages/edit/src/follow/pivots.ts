import { type Change, toSheetKey } from '../changes/change';
import { quote } from '../errors';
import { type Book, RELATIONSHIP_ID } from '../package/book';
import type { Sheet } from '../sheet/sheet';
import { findPivotTables } from '../tables/pivot-table';
import type { XmlElement } from '../xml/element';
import { decodeName } from '../xml/text';
import { followRef } from './attributes';

export function followPivotTables(book: Book, sheet: Sheet, change: Change): void {
  for (const { location, relationship } of findPivotTables(book, sheet))
    if (!followRef(location, 'ref', (area) => change.mapBlock(area))) book.parts.unlink(relationship);
}

const findPivotSources = ({ parts, partName }: Book): XmlElement[] =>
  parts
    .related(partName, 'pivotCacheDefinition')
    .flatMap((name) => parts.root(name).descendants('worksheetSource', 'rangeSet'));

function warnOfSource(book: Book, source: string): void {
  const message = `the source of a pivot table, ${source}, is gone. Give it a new one before you refresh it.`;
  book.warn({ code: 'pivot-source-deleted', message });
}

/** For a declared table or a defined name that is removed. */
export function warnOfLostSource(book: Book, name: string): void {
  if (findPivotSources(book).some((source) => source.get('name')?.toLowerCase() === name.toLowerCase()))
    warnOfSource(book, quote(name));
}

/** The ranges that pivot tables and consolidations read. */
export function followDataSources(book: Book, sheet: Sheet, change: Change): void {
  const sources = [...findPivotSources(book), ...book.sheets.flatMap(({ root }) => root.descendants('dataRef'))];
  for (const source of sources) {
    // A relationship leads to another workbook.
    if (source.get(RELATIONSHIP_ID) || toSheetKey(decodeName(source.get('sheet') ?? '')) !== sheet.key) continue;
    if (followRef(source, 'ref', (area) => change.mapRange(area))) continue;
    warnOfSource(book, `${source.get('ref')} on ${quote(sheet.name)}`);
  }
}
