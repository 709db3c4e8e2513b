// A workbook holds the text of a cell in other places too. What no cell shows any more must not stay there.
import type { Sheet } from '../sheet/sheet';
import { findDeclaredTables } from '../tables/declared-table';
import { PartDecoder } from '../xml/decode';
import { removeWithEmptyParents } from '../xml/element';
import { ATTRIBUTES, getAttribute, unescapeXml, withoutSections } from '../xml/text';
import { type Book, RELATIONSHIP_ID } from './book';

const PREFIX = String.raw`(?:[\w.-]+:)?`;
const SHARED_STRING = new RegExp(String.raw`<(${PREFIX})si${ATTRIBUTES}(?:/>|>([^]*?)</\1si\s*>)`, 'g');
const PHONETIC_RUN_OR_TAG = new RegExp(String.raw`<${PREFIX}rPh[^]*?</${PREFIX}rPh\s*>|<[^>]*>`, 'g');
const CELL_WITH_VALUE = new RegExp(
  String.raw`<${PREFIX}c(${ATTRIBUTES})>\s*(?:<${PREFIX}f${ATTRIBUTES}(?:/>|>[^<]*</[^>]*>)\s*)?<${PREFIX}v${ATTRIBUTES}>([^<]+)`,
  'g',
);

function findUsedStrings({ sheets }: Book): Set<number> {
  const used = new Set<number>();
  for (const { data } of sheets)
    for (const piece of data.content())
      for (const [, attributes, value] of piece.toString().matchAll(CELL_WITH_VALUE))
        if (getAttribute(attributes!, 't') === 's') used.add(Number(value));
  return used;
}

/** Each string keeps its place, so that no cell's number changes. Returns the texts that are gone. */
function emptyUnusedStrings(book: Book): Set<string> {
  const { parts } = book;
  const [deleted, [name]] = [new Set<string>(), parts.related(book.partName, 'sharedStrings')];
  if (name === undefined) return deleted;
  const used = findUsedStrings(book);
  const kept: string[] = [];
  const toText = (xml: string): string => unescapeXml(xml.replace(PHONETIC_RUN_OR_TAG, ''));
  let index = 0;
  const old = withoutSections(new PartDecoder(name).decode(parts.archive.read(parts.archive.find(name)!)));
  const xml = old.replace(SHARED_STRING, (whole, prefix: string, content: string = '') => {
    if (used.has(index++)) {
      kept.push(content);
      return whole;
    }
    deleted.add(toText(content));
    return `<${prefix}si><${prefix}t></${prefix}t></${prefix}si>`;
  });
  deleted.delete('');
  if (deleted.size === 0) return deleted;
  parts.put(name, { newContent: () => [xml] });
  for (const content of kept) deleted.delete(toText(content));
  return deleted;
}

/** A link repeats its cell's text, and may have that text for its address. */
function cleanLinks({ parts }: Book, { root, partName }: Sheet, deleted: Set<string>): void {
  const gone = new Set<string | undefined>();
  for (const { id, type, element } of parts.relationships(partName)) {
    const address = element.get('Target') ?? '';
    if (
      type !== 'hyperlink' ||
      ![address, address.replace(/^mailto:|^https?:\/\/|\/$/g, '')].some((text) => deleted.has(text))
    )
      continue;
    gone.add(id);
    element.remove();
  }
  for (const link of root.descendants('hyperlink')) {
    if (gone.has(link.get(RELATIONSHIP_ID))) removeWithEmptyParents(link);
    else if (deleted.has(link.get('display') ?? '')) link.set('display', undefined);
  }
}

function cleanFilters(book: Book, sheet: Sheet, deleted: Set<string>): void {
  for (const { root } of [sheet, ...findDeclaredTables(book, sheet)]) {
    for (const column of root.descendants('filterColumn')) {
      const values = column.descendants('filter', 'customFilter');
      const gone = values.filter((value) => deleted.has(value.get('val') ?? ''));
      for (const element of gone.length > 0 && gone.length === values.length ? [column] : gone) element.remove();
    }
  }
}

/** Pivot tables count their items by place, so each keeps its place under a name that says nothing. */
function cleanPivotItems({ parts, partName }: Book, deleted: Set<string>): void {
  for (const name of parts.related(partName, 'pivotCacheDefinition'))
    parts
      .root(name)
      .descendants('s')
      .forEach((item, place) => {
        if (deleted.has(item.get('v') ?? '')) item.set('v', `(deleted ${place + 1})`);
      });
}

export function removeDeletedText(book: Book): void {
  const deleted = emptyUnusedStrings(book);
  if (deleted.size === 0) return;
  for (const sheet of book.sheets) {
    cleanLinks(book, sheet, deleted);
    cleanFilters(book, sheet, deleted);
  }
  cleanPivotItems(book, deleted);
}
