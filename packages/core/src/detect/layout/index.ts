// The layout detector cuts a sheet smaller until each part is one table, then reads each table's headers and captions.
import type { Area, Sheet } from '@eparse/workbook';
import { mergeFinder } from '../../table/merges-of';
import type { Detector, FoundTable, Headers } from '../detector';
import { type Block, withoutAsides } from './asides';
import { withCaptions } from './captions/captions';
import { type Ink, inkOf } from './cells/ink';
import { Region, SAMPLE_ROWS } from './cells/region';
import { cut } from './cut';
import { declaredTablesOf, splitAround } from './declared';
import { countHeaderRows } from './headers/header-rows';
import { countLabelColumns } from './headers/label-columns';

function findBlocks(ink: Ink, declared: Area[]): Block[] {
  const declaredIn = mergeFinder(declared);
  const blocksIn = (part: Region): Block[] =>
    cut(part).flatMap((region) => {
      const area = region.bounds();
      const obstacles = declaredIn(area);
      const obstacle = obstacles[obstacles.length >> 1];
      return obstacle ? splitAround(region, obstacle).flatMap(blocksIn) : [{ region, area }];
    });
  return blocksIn(Region.whole(ink));
}

/** `knownRows` is the number of header rows where the user or the workbook gives it. */
function headersOf(region: Region, area: Area, knownRows?: number): Headers {
  const found = knownRows === undefined ? countHeaderRows(region) : 0;
  const headerRows = knownRows ?? (found && found + region.top(0) - area.top);
  let firstBodyRow = 0;
  while (firstBodyRow < region.length && region.top(firstBodyRow) < area.top + headerRows) firstBodyRow++;
  const headerColumns = countLabelColumns(region.rows(firstBodyRow), area, headerRows > 0);
  return { headerRows, headerColumns, nestedLabels: true };
}

function headersIn(ink: Ink, area: Area, knownRows?: number): Headers {
  const top = { ...area, bottom: Math.min(area.bottom, area.top + 10 * SAMPLE_ROWS) };
  return headersOf(Region.of(ink, top), area, knownRows);
}

/** The headers of a range that the user gave. */
export const findHeaders = (sheet: Sheet, area: Area, knownRows?: number): Headers =>
  headersIn(inkOf(sheet), area, knownRows);

export const detectLayout: Detector = (sheet, options) => {
  const declared = declaredTablesOf(sheet);
  const taken = declared.map(({ area }) => area);
  const whole = inkOf(sheet);
  const ink = taken.length > 0 ? inkOf(sheet, taken) : whole;
  const tables: FoundTable[] = [
    ...declared.map(({ name, area, headerRows }) => ({
      name,
      area,
      ...headersIn(whole, area, options.headerRows ?? headerRows),
    })),
    ...withoutAsides(findBlocks(ink, taken), taken).map(({ region, area }) => ({
      area,
      ...headersOf(region, area, options.headerRows),
    })),
  ];
  tables.sort((a, b) => a.area.top - b.area.top || a.area.left - b.area.left);
  return withCaptions(ink, tables);
};
