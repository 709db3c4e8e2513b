// Not every block of cells is a table: a single row, a scratch sum, or a few labelled facts above a real table.
import type { Area } from '@eparse/workbook';
import { isLabelsAndValues } from './header-rows';
import type { Region } from './region';
import { count, isLine, isLone } from './rows';

const MOST_PAIRS = 4;

export interface Block {
  region: Region;
  area: Area;
}

function isScrap({ region }: Block): boolean {
  const rows = region.rows();
  if (rows.every(isLone)) return false;
  const full = rows.filter((row) => !isLone(row));
  return full.length < 2 && rows.length < 3;
}

function isFacts({ region }: Block): boolean {
  const rows = region.rows();
  if (rows.every(isLone) || rows.some(({ cells }) => cells.length > 2)) return false;
  return (
    (rows.length <= MOST_PAIRS && isLabelsAndValues(region)) ||
    (rows.length <= 12 && count(rows, (row) => isLine(region, row)) > rows.length / 2)
  );
}

/** Leaves out the blocks that only accompany a table. Where nothing else is, they are the sheet's tables. */
export function withoutAsides(blocks: Block[]): Block[] {
  const solid = blocks.filter((block) => !isScrap(block));
  if (solid.length === 0) return blocks.filter(({ region }) => region.length === region.ink.grid.rows.length);
  const real = solid.filter((block) => !isFacts(block));
  return real.length > 0 ? real : solid;
}
