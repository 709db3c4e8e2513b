// The small steps that every follower is made of.
import type { Area } from '@eparse/workbook';
import { formatRef, formatRefList, parseRef, parseRefList, sameArea } from '../areas';
import type { Changes } from '../changes/log';
import { followInText, type Origin } from '../formula/formula';
import { removeWithEmptyParents, type XmlElement } from '../xml/element';

/** Maps the range in an attribute. Returns false, and leaves it, if the range is gone. */
export function followRef(element: XmlElement, name: string, map: (area: Area) => Area | undefined): boolean {
  const area = parseRef(element.get(name));
  if (!area) return true;
  const mapped = map(area);
  if (mapped && !sameArea(mapped, area)) element.set(name, formatRef(mapped));
  return mapped !== undefined;
}

/** The cells that an element lies on. Extensions list them in a child, and the standard in an attribute. */
export const getRegion = (element: XmlElement): Area[] =>
  parseRefList(element.child('sqref')?.text ?? element.get('sqref') ?? '');

/** An element that lies on no cell is removed. */
export function setRegion(element: XmlElement, areas: Area[]): void {
  const refs = formatRefList(areas);
  if (refs === formatRefList(getRegion(element))) return;
  const child = element.child('sqref');
  if (areas.length === 0) removeWithEmptyParents(element);
  else if (child) child.text = refs;
  else element.set('sqref', refs);
}

/** For an element whose text is a formula. */
export function followText(element: XmlElement, origin: Origin, changes: Changes): void {
  element.text = followInText(element.text, origin, changes);
}

/** For attributes that hold a formula. */
export function followAttributes(element: XmlElement, names: string[], origin: Origin, changes: Changes): void {
  for (const name of names) {
    const formula = element.get(name);
    if (formula) element.set(name, followInText(formula, origin, changes));
  }
}
