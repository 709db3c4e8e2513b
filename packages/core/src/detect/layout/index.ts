// The layout detector cuts a sheet smaller until each part is one table, then reads each table's header.
import type { Area } from '@eparse/workbook';
import { mergeFinder } from '../../table/merges-of';
import type { Detector, FoundTable } from '../detector';
import { type Block, withoutAsides } from './asides';
import { Region } from './cells/region';
import { SheetCells } from './cells/sheet-cells';
import { cut } from './cut';
import { findDeclaredTables, splitAround } from './declared';
import { countHeaderRows } from './headers/header-rows';

function findBlocks(sheet: SheetCells, declared: Area[]): Block[] {
  const declaredIn = mergeFinder(declared);
  const blocksIn = (part: Region): Block[] =>
    cut(part).flatMap((region) => {
      const area = region.bounds();
      const obstacles = declaredIn(area);
      const obstacle = obstacles[obstacles.length >> 1];
      return obstacle ? splitAround(region, obstacle).flatMap(blocksIn) : [{ region, area }];
    });
  return blocksIn(Region.whole(sheet));
}

/** Counted from the top of `area`, which may start with blank rows. */
function countHeaderRowsFrom(area: Area, region: Region): number {
  const rows = countHeaderRows(region);
  return rows && rows + region.top(0) - area.top;
}

export const detectLayout: Detector = (sheet) => {
  const whole = new SheetCells(sheet);
  const declared = findDeclaredTables(whole);
  const taken = declared.map(({ area }) => area);
  const rest = taken.length > 0 ? new SheetCells(sheet, taken) : whole;
  const tables: FoundTable[] = [
    ...declared.map(({ name, area, headerRows }) => ({ name, area, headerRows })),
    ...withoutAsides(findBlocks(rest, taken), taken).map(({ region, area }) => ({
      area,
      headerRows: countHeaderRowsFrom(area, region),
    })),
  ];
  return tables.sort((a, b) => a.area.top - b.area.top || a.area.left - b.area.left);
};
