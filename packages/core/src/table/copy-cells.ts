import { findCell, forEachCell } from '@eparse/workbook';
import type { CellBlock } from './data';

/** Visits all cells that a table needs. Its range may cut through a merge, whose value then lies outside it. */
export function copyCells(
  { grid, area, merges }: Pick<CellBlock, 'grid' | 'area' | 'merges'>,
  copy: (cell: number, row: number, column: number) => void,
): void {
  for (const { top, left } of merges) {
    const cell = top < area.top || left < area.left ? findCell(grid, top, left) : -1;
    if (cell >= 0) copy(cell, top, left);
  }
  forEachCell(grid, area, copy);
}
