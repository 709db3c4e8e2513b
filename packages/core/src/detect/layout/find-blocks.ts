// The layout rules cut a sheet smaller until each part is one table.
import type { Area, DeclaredTable, Sheet } from '@eparse/workbook';
import { createAreaFinder } from '../../table/area-finder';
import { joinAnnexes } from './annexes';
import { type Block, withoutAsides } from './asides';
import { Region } from './cells/region';
import { SheetCells } from './cells/sheet-cells';
import { joinContinuations } from './continuations';
import { cut } from './cut';
import { findDeclaredTables, splitAround } from './declared';

/** The tables of a sheet, as the workbook and the rules give them. */
export interface SheetBlocks {
  declared: DeclaredTable[];
  blocks: Block[];
}

function cutAround(sheet: SheetCells, declared: Area[]): Block[] {
  const declaredIn = createAreaFinder(declared);
  const blocksIn = (part: Region): Block[] =>
    cut(part).flatMap((region) => {
      const area = region.bounds();
      const obstacles = declaredIn(area);
      const obstacle = obstacles[obstacles.length >> 1];
      return obstacle ? splitAround(region, obstacle).flatMap(blocksIn) : [{ region, area }];
    });
  return blocksIn(Region.whole(sheet));
}

export function findBlocks(sheet: Sheet): SheetBlocks {
  const whole = new SheetCells(sheet);
  const declared = findDeclaredTables(whole);
  const taken = declared.map(({ area }) => area);
  const rest = taken.length > 0 ? new SheetCells(sheet, taken) : whole;
  const blocks = joinContinuations(cutAround(rest, taken), taken);
  return { declared, blocks: joinAnnexes(withoutAsides(blocks, taken), taken) };
}
