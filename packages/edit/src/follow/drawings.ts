// Pictures, shapes, charts and controls.
import type { Area } from '@eparse/workbook';
import type { Change } from '../changes/change';
import type { Changes, WasErased } from '../changes/log';
import { readsErased } from '../formula/formula';
import type { Book } from '../package/book';
import type { Sheet } from '../sheet/sheet';
import type { XmlElement } from '../xml/element';
import { coveredCells, followAnchor, type Placement, readCorners } from './anchors';
import { followAttributes, followText } from './attributes';

function findPlacement(anchor: XmlElement): Placement {
  if (anchor.name === 'oneCellAnchor') return 'oneCell';
  if (anchor.name === 'twoCellAnchor') return (anchor.get('editAs') ?? 'twoCell') as Placement;
  const isSet = (name: string): boolean => /^(?:1|true)$/.test(anchor.get(name) ?? '');
  return isSet('sizeWithCells') ? 'twoCell' : isSet('moveWithCells') ? 'oneCell' : 'absolute';
}

/** Those of the sheet's drawing, and those that the sheet itself holds for controls and embedded objects. */
const findAnchors = ({ parts }: Book, sheet: Sheet): XmlElement[] => [
  ...parts
    .related(sheet.partName, 'drawing')
    .flatMap((name) => parts.root(name).descendants('twoCellAnchor', 'oneCellAnchor')),
  ...sheet.root.descendants('anchor'),
];

/** The cells under each drawing that moves with them. */
export const findDrawnAreas = (book: Book, sheet: Sheet): Area[] =>
  findAnchors(book, sheet).flatMap((anchor) => {
    const corners = findPlacement(anchor) === 'absolute' ? undefined : readCorners(anchor);
    return corners ? [coveredCells(corners)] : [];
  });

export function followAnchors(book: Book, sheet: Sheet, change: Change): void {
  for (const anchor of findAnchors(book, sheet)) followAnchor(anchor, findPlacement(anchor), change);
}

/** A chart keeps a copy of the values that it shows. Programs read the cells where that is missing. */
function dropCopiedValues({ parent }: XmlElement): void {
  for (const copy of parent!.children())
    if (/^(?:(?:str|num|multiLvlStr)Cache|dlblRangeCache|lvl|v)$/.test(copy.name)) copy.remove();
}

export function followInDrawings({ parts }: Book, sheet: Sheet, changes: Changes, wasErased: WasErased): void {
  const origin = { sheetKey: sheet.key };
  const drawings = parts.related(sheet.partName, 'drawing');
  const charts = new Set(drawings.flatMap((name) => parts.related(name, 'chart', 'chartEx')));
  // Series, titles and labels, and the full ranges of a filtered series.
  for (const formula of [...charts].flatMap((name) => parts.root(name).descendants('f', 'nf', 'sqref'))) {
    if (readsErased(formula.text, origin, wasErased)) dropCopiedValues(formula);
    followText(formula, origin, changes);
  }
  // A text box may show a cell, and a picture a range.
  for (const name of [...drawings, ...[...charts].flatMap((chart) => parts.related(chart, 'chartUserShapes'))])
    for (const shape of parts.root(name).descendants('sp', 'cameraTool')) {
      if (readsErased(shape.get('textlink') ?? '', origin, wasErased))
        for (const shown of shape.descendants('t')) shown.text = '';
      followAttributes(shape, ['textlink', 'cellRange'], origin, changes);
    }
}
