import { parseRef } from '../areas';
import type { Change } from '../changes/change';
import { Shift } from '../changes/shift';
import type { XmlElement } from '../xml/element';
import { followRef } from './attributes';

/** A filter's conditions count their columns from its left edge. */
function followConditions(filter: XmlElement, left: number, shift: Shift): void {
  for (const condition of filter
    .descendants('filterColumn', 'columnFilter', 'filter')
    .filter((each) => each.get('colId'))) {
    const column = shift.mapIndex(left + Number(condition.get('colId')));
    if (column === undefined) condition.remove();
    else condition.set('colId', column - shift.nearestIndex(left));
  }
}

/** For the filters and sort orders of a sheet, or of a declared table. */
export function followFilters(root: XmlElement, change: Change): void {
  for (const filter of root.descendants('autoFilter')) {
    const area = parseRef(filter.get('ref'));
    if (!area) continue;
    const shift = change instanceof Shift ? change : undefined;
    const losesHeader = shift?.axis === 'rows' && shift.count < 0 && shift.mapIndex(area.top) === undefined;
    if (losesHeader || !followRef(filter, 'ref', (area) => change.mapBlock(area))) filter.remove();
    else if (shift?.axis === 'columns') followConditions(filter, area.left, shift);
  }
  for (const order of root.descendants('sortState')) {
    const keys = order.children('sortCondition');
    for (const element of [order, ...keys])
      if (!followRef(element, 'ref', (area) => change.mapBlock(area))) element.remove();
    if (keys.length > 0 && !order.child('sortCondition')) order.remove();
  }
}

/** A named sheet view keeps its own copy of a filter's range and conditions. */
export function followViewFilters(views: XmlElement, change: Change): void {
  for (const filter of views.descendants('nsvFilter')) {
    const area = parseRef(filter.get('ref'));
    if (!followRef(filter, 'ref', (area) => change.mapBlock(area))) filter.remove();
    else if (area && change instanceof Shift && change.axis === 'columns') followConditions(filter, area.left, change);
    for (const key of filter.descendants('sortCondition'))
      if (!followRef(key, 'ref', (area) => change.mapBlock(area))) key.parent!.remove();
  }
}
