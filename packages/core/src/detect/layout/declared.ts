// A range that the workbook declares as a table is taken as it is, and no other table may reach into it.
import { type Area, areaSize, type DeclaredTable, type Sheet } from '@eparse/workbook';
import { mergeFinder } from '../../table/merges-of';
import { Region } from './cells/region';

/** Excel lets no two tables overlap, but other writers do: the first stays. A single cell is no table. */
export function declaredTablesOf({ declaredTables }: Sheet): DeclaredTable[] {
  const meeting = mergeFinder(declaredTables.map(({ area }) => area));
  const kept = new Set<Area>();
  return declaredTables.filter(
    ({ area }) => areaSize(area) > 1 && !meeting(area).some((other) => kept.has(other)) && kept.add(area),
  );
}

/** The parts of a region above, beside and below an area. */
export function splitAround({ ink, frame }: Region, area: Area): Region[] {
  const beside = { ...frame, top: Math.max(frame.top, area.top), bottom: Math.min(frame.bottom, area.bottom) };
  return [
    { ...frame, bottom: area.top - 1 },
    { ...beside, right: area.left - 1 },
    { ...beside, left: area.right + 1 },
    { ...frame, top: area.bottom + 1 },
  ]
    .filter(({ top, left, bottom, right }) => top <= bottom && left <= right)
    .map((part) => Region.of(ink, part));
}
