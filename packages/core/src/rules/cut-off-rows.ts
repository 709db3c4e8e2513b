import { type Area, forEachCell, formatArea, holdsText, overlaps, type Sheet } from '@eparse/workbook/internal';
import type { Doubt } from '../table/doubt';

/** A note or a source line has one text. A row of the table has a figure, or fills most of the columns. */
function continuesTable({ grid }: Sheet, { left, right }: Area, row: number): boolean {
  let [filled, figures] = [0, 0];
  forEachCell(grid, { top: row, left, bottom: row, right }, (cell) => {
    filled++;
    if (!holdsText(grid.kinds[cell]!)) figures++;
  });
  return figures > 0 || (filled > 1 && 2 * filled > right - left + 1);
}

/** The doubt `numbers-left-out`, if the rows right under a given range go on with it and belong to no other table. */
export function findCutOffRows(sheet: Sheet, area: Area, otherTables: Area[]): Doubt | undefined {
  const isLeftOut = (row: number): boolean =>
    continuesTable(sheet, area, row) &&
    !otherTables.some((other) => overlaps(other, { ...area, top: row, bottom: row }));
  let bottom = area.bottom;
  while (isLeftOut(bottom + 1)) bottom++;
  if (bottom === area.bottom) return undefined;
  const [cutOff, open] = [formatArea({ ...area, top: area.bottom + 1, bottom }), formatArea(area).replace(/\d+$/, '')];
  return {
    code: 'numbers-left-out',
    message: `the range ends above ${cutOff}, which goes on with the table. If that belongs to it, leave the end open: ${open}.`,
    range: cutOff,
    otherReading: { range: formatArea({ ...area, bottom }) },
  };
}
