import { type Area, areaSize, type Position } from '@eparse/workbook/internal';
import type { FilledCells } from './filled';

/** A corner's filled run, by the rows down to the first that is blank across that run. */
function findZone(filled: FilledCells, { row, column }: Position): Area {
  const zone = { top: row, left: column, bottom: row, right: column };
  while (filled.at(row, zone.right + 1)) zone.right++;
  while (filled.anyInRow(zone.bottom + 1, column, zone.right)) zone.bottom++;
  return zone;
}

const liesInside = ({ row, column }: Position, { top, left, bottom, right }: Area): boolean =>
  row > top && row <= bottom && column > left && column <= right;

/** Drops the corners that lie inside the zone of a larger one. */
export function withoutNested(filled: FilledCells, corners: Position[]): Position[] {
  const largestFirst = corners
    .map((corner) => ({ corner, zone: findZone(filled, corner) }))
    .sort((a, b) => areaSize(b.zone) - areaSize(a.zone));
  const keptZones: Area[] = [];
  const kept = new Set<Position>();
  for (const { corner, zone } of largestFirst) {
    if (keptZones.some((larger) => liesInside(corner, larger))) continue;
    keptZones.push(zone);
    kept.add(corner);
  }
  return corners.filter((corner) => kept.has(corner));
}
