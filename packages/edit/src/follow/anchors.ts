// A drawing hangs on the cells at two of its corners (ECMA-376 part 1, 20.5).
import { type Area, contains } from '@eparse/workbook/internal';
import type { Change } from '../changes/change';
import { Move } from '../changes/move';
import { Shift } from '../changes/shift';
import type { XmlElement } from '../xml/element';

/** A cell, and how far into it the corner lies. */
export interface Corner {
  row: number;
  rowOffset: number;
  column: number;
  columnOffset: number;
}

export type Corners = [from: Corner, to: Corner];

/** Whether a drawing moves and sizes with its cells, only moves with them, or does neither. */
export type Placement = 'twoCell' | 'oneCell' | 'absolute';

export const offsetCorners = (corners: Corners, rows: number, columns: number): Corners =>
  corners.map((corner) => ({
    ...corner,
    row: Math.max(0, corner.row + rows),
    column: Math.max(0, corner.column + columns),
  })) as Corners;

/** A corner that lies on a cell's edge does not reach into that cell. */
export const coveredCells = ([from, to]: Corners): Area => ({
  top: from.row,
  left: from.column,
  bottom: Math.max(from.row, to.rowOffset === 0 ? to.row - 1 : to.row),
  right: Math.max(from.column, to.columnOffset === 0 ? to.column - 1 : to.column),
});

function shiftCorners(corners: Corners, placement: Placement, shift: Shift): Corners {
  const [from, to] = corners;
  const [index, offset] =
    shift.axis === 'rows' ? (['row', 'rowOffset'] as const) : (['column', 'columnOffset'] as const);
  const cells = coveredCells(corners);
  const isBeside = cells.right < shift.area.left || cells.left > shift.area.right;
  if ((!shift.spansSheet && isBeside) || (shift.axis === 'rows' ? cells.bottom : cells.right) < shift.at)
    return corners;
  // A drawing whose cells are all deleted would have no size left, so it keeps its own.
  if (placement === 'oneCell' || !shift.mapRange(cells)) {
    const distance = shift.nearestIndex(from[index]) - from[index];
    return shift.axis === 'rows' ? offsetCorners(corners, distance, 0) : offsetCorners(corners, 0, distance);
  }
  return [from, to].map((corner) => ({
    ...corner,
    [index]: shift.nearestIndex(corner[index]),
    [offset]: shift.mapIndex(corner[index]) === undefined ? 0 : corner[offset],
  })) as Corners;
}

export function mapCorners(corners: Corners, placement: Placement, change: Change): Corners {
  if (placement === 'absolute') return corners;
  if (change instanceof Shift) return shiftCorners(corners, placement, change);
  if (change instanceof Move && contains(change.source, coveredCells(corners)))
    return offsetCorners(corners, change.offset.rows, change.offset.columns);
  return corners;
}

const MARKER_FIELDS = { row: 'row', rowOffset: 'rowOff', column: 'col', columnOffset: 'colOff' } as const;

function readMarker(marker: XmlElement): Corner {
  // An offset may carry a unit, as in 2.5cm.
  const read = (field: keyof Corner): number => parseFloat(marker.child(MARKER_FIELDS[field])?.text ?? '') || 0;
  return { row: read('row'), rowOffset: read('rowOffset'), column: read('column'), columnOffset: read('columnOffset') };
}

/** For an element with a `<from>` and perhaps a `<to>`. */
export function readCorners(anchor: XmlElement): Corners | undefined {
  const from = anchor.child('from');
  return from && [readMarker(from), readMarker(anchor.child('to') ?? from)];
}

export function followAnchor(anchor: XmlElement, placement: Placement, change: Change): void {
  const before = readCorners(anchor);
  if (!before) return;
  mapCorners(before, placement, change).forEach((corner, index) => {
    for (const [field, name] of Object.entries(MARKER_FIELDS) as [keyof Corner, string][]) {
      const element = anchor.child(index === 0 ? 'from' : 'to')?.child(name);
      if (element && corner[field] !== before[index]![field]) element.text = String(corner[field]);
    }
  });
}
