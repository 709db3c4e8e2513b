// Comments, and the VML that draws their boxes and old controls (ECMA-376 part 4, 19.4).
import type { Changes, Sequence } from '../changes/log';
import { followInText } from '../formula/formula';
import type { Book } from '../package/book';
import type { Sheet } from '../sheet/sheet';
import type { XmlElement } from '../xml/element';
import { type Corners, mapCorners, offsetCorners, type Placement } from './anchors';
import { followRef } from './attributes';

/** `<x:Anchor>` lists a column, its offset, a row and its offset, for each of two corners. */
function mapAnchor(shapeData: XmlElement, map: (corners: Corners) => Corners): void {
  const anchor = shapeData.child('Anchor');
  const numbers = anchor?.text.split(',').map(Number) ?? [];
  if (numbers.length !== 8 || numbers.some(Number.isNaN)) return;
  const corners = [numbers.slice(0, 4), numbers.slice(4)].map(([column, columnOffset, row, rowOffset]) => ({
    column,
    columnOffset,
    row,
    rowOffset,
  })) as Corners;
  const mapped = map(corners).flatMap(({ column, columnOffset, row, rowOffset }) => [
    column,
    columnOffset,
    row,
    rowOffset,
  ]);
  if (mapped.join() !== numbers.join()) anchor!.text = mapped.join(', ');
}

function followCommentBox(shapeData: XmlElement, change: Sequence): void {
  const [rowElement, columnElement] = [shapeData.child('Row'), shapeData.child('Column')];
  if (!rowElement || !columnElement) return;
  const [row, column] = [Number(rowElement.text), Number(columnElement.text)];
  const cell = change.mapCell(row, column);
  if (!cell) return shapeData.parent!.remove();
  if (cell.row !== row) rowElement.text = String(cell.row);
  if (cell.column !== column) columnElement.text = String(cell.column);
  mapAnchor(shapeData, (corners) => offsetCorners(corners, cell.row - row, cell.column - column));
}

/** Against their names, Excel writes these two elements for a shape that does not move, or does not size. */
function findPlacement(shapeData: XmlElement): Placement {
  const isSet = (name: string): boolean => /^(?:|t|true)$/i.test(shapeData.child(name)?.text.trim() ?? 'false');
  return isSet('MoveWithCells') ? 'absolute' : isSet('SizeWithCells') ? 'oneCell' : 'twoCell';
}

function followControlLinks(shapeData: XmlElement, sheet: Sheet, changes: Changes): void {
  for (const link of shapeData.descendants('FmlaLink', 'FmlaRange', 'FmlaGroup', 'FmlaTxbx', 'FmlaPict')) {
    // VML is held as one character for each byte, and a sheet's name is in UTF-8.
    const before = Buffer.from(link.text, 'latin1').toString();
    const after = followInText(before, { sheetKey: sheet.key }, changes);
    if (after !== before) link.text = Buffer.from(after).toString('latin1');
  }
}

export function followInComments({ parts }: Book, sheet: Sheet, changes: Changes): void {
  const change = changes(sheet.key);
  const isChangedSheet = change.steps.length > 0;
  for (const name of parts.related(sheet.partName, 'vmlDrawing')) {
    for (const shapeData of parts.root(name).descendants('ClientData')) {
      followControlLinks(shapeData, sheet, changes);
      if (!isChangedSheet) continue;
      if (shapeData.get('ObjectType') === 'Note') followCommentBox(shapeData, change);
      else
        mapAnchor(shapeData, (corners) =>
          change.steps.reduce((moved, step) => mapCorners(moved, findPlacement(shapeData), step), corners),
        );
    }
  }
  if (!isChangedSheet) return;
  for (const name of parts.related(sheet.partName, 'comments', 'threadedComment'))
    for (const comment of parts.root(name).descendants('comment', 'threadedComment'))
      if (!followRef(comment, 'ref', (area) => change.mapBlock(area))) comment.remove();
}
