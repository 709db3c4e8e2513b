import type { Area } from '@eparse/workbook';
import { parseRef } from '../areas';
import type { Book } from '../package/book';
import type { Relationship } from '../package/package';
import type { Sheet } from '../sheet/sheet';
import type { XmlElement } from '../xml/element';

export interface PivotTable {
  name: string;
  /** With the filters above it. */
  area: Area;
  location: XmlElement;
  relationship: Relationship;
}

export const findPivotTables = ({ parts }: Book, sheet: Sheet): PivotTable[] =>
  parts.relationships(sheet.partName).flatMap((relationship) => {
    if (relationship.type !== 'pivotTable' || relationship.partName === undefined) return [];
    const root = parts.root(relationship.partName);
    const location = root.child('location');
    const area = parseRef(location?.get('ref'));
    if (!location || !area) return [];
    // A blank row stands between the filters and the table.
    const filterRows = Number(location.get('rowPageCount') ?? 0);
    const top = filterRows > 0 ? Math.max(0, area.top - filterRows - 1) : area.top;
    return [{ name: root.get('name') ?? '', area: { ...area, top }, location, relationship }];
  });
