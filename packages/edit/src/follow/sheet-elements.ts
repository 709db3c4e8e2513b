// The elements around a sheet's rows that lie on cells or point at them.
import { isSingleCell } from '../areas';
import type { Change } from '../changes/change';
import { followInText } from '../formula/formula';
import { type Book, RELATIONSHIP_ID } from '../package/book';
import type { Sheet } from '../sheet/sheet';
import { removeWithEmptyParents } from '../xml/element';
import { followAttributes, followRef, followText, getRegion, setRegion } from './attributes';

/** A link's address is a relationship, which goes with the last cell that uses it. */
function followLinkCells({ parts }: Book, sheet: Sheet, change: Change): void {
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

/** For the changed sheet itself. */
export function followPlaces(book: Book, sheet: Sheet, change: Change): void {
  const { root } = sheet;
  const dimension = root.child('dimension');
  if (dimension && !followRef(dimension, 'ref', (area) => change.mapBlock(area))) dimension.set('ref', 'A1');

  for (const { area, element } of sheet.merges()) {
    const merge = change.mapBlock(area);
    if (!merge || (isSingleCell(merge) && !isSingleCell(area))) removeWithEmptyParents(element);
    else followRef(element, 'ref', () => merge);
  }
  followLinkCells(book, sheet, change);
  for (const element of root.descendants('protectedRange', 'ignoredError'))
    setRegion(
      element,
      getRegion(element).flatMap((area) => change.mapRegion(area)),
    );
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
export function followTargets({ parts }: Book, sheet: Sheet, change: Change): void {
  const { root } = sheet;
  const origin = { sheetKey: sheet.key };
  for (const link of root.descendants('hyperlink'))
    if (link.get(RELATIONSHIP_ID) === undefined) followAttributes(link, ['location'], origin, change);
  // openpyxl writes a link within the workbook as an address that starts with #.
  for (const { type, element } of parts.relationships(sheet.partName)) {
    const target = element.get('Target');
    if (type === 'hyperlink' && target?.startsWith('#'))
      element.set('Target', `#${followInText(target.slice(1), origin, change)}`);
  }
  for (const group of root.descendants('sparklineGroup'))
    for (const source of group.descendants('f')) followText(source, origin, change);
  for (const control of root.descendants('controlPr'))
    followAttributes(control, ['linkedCell', 'listFillRange'], origin, change);
  for (const name of parts.related(sheet.partName, 'ctrlProp'))
    followAttributes(parts.root(name), ['fmlaLink', 'fmlaRange', 'fmlaGroup', 'fmlaTxbx'], origin, change);
}
