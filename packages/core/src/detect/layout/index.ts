// The layout detector cuts a sheet smaller until each part is one table, then reads each table's headers and captions.
import { type Area, LAST_INDEX, type Sheet } from '@eparse/workbook';
import { mergeFinder } from '../../table/merges-of';
import type { Detector, FoundTable, Headers } from '../detector';
import { type Block, withoutAsides } from './asides';
import { withCaptions } from './captions';
import { declaredTablesOf, splitAround } from './declared';
import { countHeaderRows } from './header-rows';
import { type Ink, inkOf } from './ink';
import { countLabelColumns } from './label-columns';
import { findLists } from './lists';
import { findBottomEdge } from './bottom-edge';
import { findTopEdge } from './top-edge';
import { withoutStrays } from './strays';
import { splitTouching } from './touching';
import { Region, SAMPLE_ROWS } from './region';
import { splitAtSeams } from './seams';
import { startsBand } from './new-band';
import { startsHeader } from './new-header';
import { changesColumns, leavesColumns } from './new-columns';
import { splitSideBySide } from './strips';

const WHOLE_SHEET: Area = { top: 0, left: 0, bottom: LAST_INDEX, right: LAST_INDEX };
/** Real sheets need five or six rounds of cuts. The limit keeps the cost linear on any sheet. */
const MOST_ROUNDS = 12;

/** The surest cut comes first. Each part then goes through them all again. */
const CUTS: ((region: Region) => Region[])[] = [
  (region) => splitAtSeams(region, 'apart', startsBand),
  splitSideBySide,
  (region) => splitAtSeams(region, 'apart', changesColumns),
  (region) => splitAtSeams(region, 'touching', (seam) => startsHeader(seam) || leavesColumns(seam)),
  splitTouching,
];

function cut(region: Region, rounds = MOST_ROUNDS): Region[] {
  if (region.length === 0) return [];
  if (rounds === 0) return [region];
  for (const split of CUTS) {
    const parts = split(region);
    if (parts.length > 1) return parts.flatMap((part) => cut(part, rounds - 1));
  }
  const from = findTopEdge(region);
  if (from === region.length) return findLists(region);
  const to = from + findBottomEdge(region.slice(from));
  if (to - from === region.length) return [withoutStrays(region)];
  return [
    ...findLists(region.slice(0, from)),
    ...cut(region.slice(from, to), rounds - 1),
    ...findLists(region.slice(to)),
  ];
}

function findBlocks(ink: Ink, declared: Area[]): Block[] {
  const declaredIn = mergeFinder(declared);
  const blocksIn = (part: Region): Block[] =>
    cut(part).flatMap((region) => {
      const area = region.bounds();
      const obstacles = declaredIn(area);
      const obstacle = obstacles[obstacles.length >> 1];
      return obstacle ? splitAround(region, obstacle).flatMap(blocksIn) : [{ region, area }];
    });
  return blocksIn(Region.of(ink, WHOLE_SHEET));
}

function headersOf(region: Region, area: Area, knownRows?: number): Headers {
  const found = region.length > 0 ? countHeaderRows(region) : 0;
  const headerRows = knownRows ?? (found && found + region.top(0) - area.top);
  let firstBodyRow = 0;
  while (firstBodyRow < region.length && region.top(firstBodyRow) < area.top + headerRows) firstBodyRow++;
  const headerColumns = countLabelColumns(region.rows(firstBodyRow), area, headerRows > 0);
  return { headerRows, headerColumns, nestedLabels: true };
}

const topOf = (area: Area): Area => ({ ...area, bottom: Math.min(area.bottom, area.top + 10 * SAMPLE_ROWS) });

/** The headers of a range that the user gave. */
export function findHeaders(sheet: Sheet, area: Area): Headers {
  return headersOf(Region.of(inkOf(sheet), topOf(area)), area);
}

export const detectLayout: Detector = (sheet) => {
  const declared = declaredTablesOf(sheet);
  const taken = declared.map(({ area }) => area);
  const whole = inkOf(sheet);
  const ink = taken.length > 0 ? inkOf(sheet, taken) : whole;
  const tables: FoundTable[] = [
    ...declared.map(({ name, area, headerRows }) => ({
      name,
      area,
      ...headersOf(Region.of(whole, topOf(area)), area, headerRows),
    })),
    ...withoutAsides(findBlocks(ink, taken), taken).map(({ region, area }) => ({ area, ...headersOf(region, area) })),
  ];
  return withCaptions(
    ink,
    tables.sort((a, b) => a.area.top - b.area.top || a.area.left - b.area.left),
  );
};
