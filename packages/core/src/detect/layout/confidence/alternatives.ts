// The ranges close to one that the rules found: each has one edge moved by a row or a column, or by a few.
import { type Area, formatArea } from '@eparse/workbook';
import type { Block } from '../asides';
import { Region } from '../cells/region';
import { sampleColumns } from './column-features';
import type { Surroundings } from './features';
import { findNeighbours } from './row-features';

/** The sheet's rows in which a region's rows from `from` up to `to` start. A negative place counts from the end. */
const listTops = ({ lines }: Region, from: number, to?: number): number[] => [...lines.tops.subarray(from, to)];

function listFrames({ region, area }: Block): Area[] {
  const { above, below } = findNeighbours(region.sheet, area);
  const { before, inside, after } = sampleColumns(region, area);
  const tops = [...listTops(above, -2), ...listTops(region, 1, 4)];
  const bottoms = [...listTops(region, -4, -1), ...listTops(below, 0, 2)];
  const lefts = [...before.slice(-1), ...inside.slice(1, 3)];
  const rights = [...inside.filter(({ column }) => column < area.right).slice(-2), ...after.slice(0, 1)];
  const { top, left, bottom, right } = area;
  return [
    ...tops.map((row) => ({ top: row, left, bottom, right })),
    ...bottoms.map((row) => ({ top, left, bottom: row, right })),
    ...lefts.map(({ column }) => ({ top, left: column, bottom, right })),
    ...rights.map(({ column }) => ({ top, left, bottom, right: column })),
  ];
}

export function listAlternatives(origin: Block, { tablesIn }: Surroundings): Block[] {
  const seen = new Set([formatArea(origin.area)]);
  return listFrames(origin).flatMap((frame) => {
    const region = Region.of(origin.region.sheet, frame);
    if (region.length < 2) return [];
    const area = region.bounds();
    if (seen.has(formatArea(area)) || tablesIn(area).some((other) => other !== origin.area)) return [];
    seen.add(formatArea(area));
    return [{ region, area }];
  });
}
