// The elements around a sheet's rows that lie on cells or point at them.
import type { Changes, Sequence } from '../changes/log';
import { followInText } from '../formula/formula';
import { type Book, RELATIONSHIP_ID } from '../package/book';
import type { Sheet } from '../sheet/sheet';
import { removeWithEmptyParents } from '../xml/element';
import { followAttributes, followRef, followText, getRegion, setRegion } from './attributes';
import { followViewFilters } from './filters';

/** A link's address is a relationship, which goes with the last cell that uses it. */
function followLinkCells({ parts }: Book, sheet: Sheet, change: Sequence): void {
  const [removed, kept] = [new Set<string | undefined>(), new Set<string | undefined>()];
  for (const link of sheet.root.descendants('hyperlink')) {
    const isKept = followRef(link, 'ref', (area) => change.mapBlock(area));
    (isKept ? kept : removed).add(link.get(RELATIONSHIP_ID));
    if (!isKept) removeWithEmptyParents(link);
  }
  if (removed.size === 0) return;
  for (const { id, element } of parts.relationships(sheet.partName))
    if (removed.has(id) && !kept.has(id)) element.remove();
}

/** The single cells that an XML map binds. Their part must list at least one. */
function followMappedCells({ parts }: Book, sheet: Sheet, change: Sequence): void {
  for (const link of parts.relationships(sheet.partName)) {
    if (link.type !== 'tableSingleCells' || link.partName === undefined) continue;
    const root = parts.root(link.partName);
    for (const cell of root.children('singleXmlCell'))
      if (!followRef(cell, 'r', (area) => change.mapBlock(area))) cell.remove();
    if (!root.child('singleXmlCell')) parts.unlink(link);
  }
}

/** For what lies on the sheet's own cells. */
export function followPlaces(book: Book, sheet: Sheet, change: Sequence): void {
  if (change.steps.length === 0) return;
  const { root } = sheet;
  followLinkCells(book, sheet, change);
  followMappedCells(book, sheet, change);
  for (const view of book.parts.related(sheet.partName, 'namedSheetView'))
    for (const step of change.steps) followViewFilters(book.parts.root(view), step);
  for (const item of root.descendants('webPublishItem'))
    if (!followRef(item, 'sourceRef', (area) => change.mapRange(area))) removeWithEmptyParents(item);
  for (const element of root.descendants('protectedRange', 'ignoredError'))
    setRegion(element, change.mapRegion(getRegion(element)));
  for (const sparkline of root.descendants('sparkline')) {
    const group = sparkline.parent?.parent;
    setRegion(
      sparkline,
      getRegion(sparkline).flatMap((area) => change.mapBlock(area) ?? []),
    );
    if (group?.parent && !group.child('sparklines')) removeWithEmptyParents(group);
  }
  for (const cell of root.descendants('cellWatch', 'inputCells', 'cellSmartTags'))
    if (!followRef(cell, 'r', (area) => change.mapBlock(area))) removeWithEmptyParents(cell);
}

/** For every sheet, since these may point at another. */
export function followTargets({ parts }: Book, sheet: Sheet, changes: Changes): void {
  const { root } = sheet;
  const origin = { sheetKey: sheet.key };
  for (const link of root.descendants('hyperlink'))
    if (link.get(RELATIONSHIP_ID) === undefined) followAttributes(link, ['location'], origin, changes);
  // openpyxl writes a link within the workbook as an address that starts with #.
  for (const { type, element } of parts.relationships(sheet.partName)) {
    const target = element.get('Target');
    if (type === 'hyperlink' && target?.startsWith('#'))
      element.set('Target', `#${followInText(target.slice(1), origin, changes)}`);
  }
  for (const group of root.descendants('sparklineGroup'))
    for (const source of group.descendants('f')) followText(source, origin, changes);
  for (const control of root.descendants('controlPr'))
    followAttributes(control, ['linkedCell', 'listFillRange'], origin, changes);
  for (const name of parts.related(sheet.partName, 'ctrlProp'))
    followAttributes(parts.root(name), ['fmlaLink', 'fmlaRange', 'fmlaGroup', 'fmlaTxbx'], origin, changes);
}
