// What the model is told about the rows on and beyond a range's top and bottom edges.
import { type Area, LAST_INDEX, lineFrom } from '@eparse/workbook/internal';
import { withRows } from '../../../table/areas';
import { recursIn } from '../cells/contrast';
import { count } from '../../../counting';
import { Region } from '../cells/region';
import { cellAt, hasColon, type Row } from '../cells/row';
import type { SheetCells } from '../cells/sheet-cells';
import { FEATURE_REACH } from '../thresholds';

/** The value of each feature of a row, a column or a table that is not there. */
export const ABSENT = -1;

/** What a row is compared with. */
export interface Body {
  sheet: SheetCells;
  area: Area;
  /** A full row from the middle of the range. */
  typical: Row;
}

const NO_ROW: number[] = new Array<number>(11).fill(ABSENT);

/** `gap` is the number of blank rows between it and the next one towards the range's middle. */
function describeRow({ sheet, area, typical }: Body, row: Row | undefined, gap: number): number[] {
  if (!row) return NO_ROW;
  const { cells } = row;
  let emphasized = 0;
  let ruled = 0;
  let sameType = 0;
  let sameStyle = 0;
  for (let index = 0; index < cells.length; index++) {
    const { style, type, left } = cells[index]!;
    const other = cellAt(typical, left);
    if (style.bold || style.fill !== '') emphasized++;
    if (style.borderBottom || style.borderLeft) ruled++;
    if (other?.type === type) sameType++;
    if (other?.style === style) sameStyle++;
  }
  const { length } = cells;
  const fullness = cells.length / typical.cells.length;
  const indent = row.left - area.left;
  const shortfall = (area.right - row.right) / (area.right - area.left + 1);
  const shares = [row.figures / length, emphasized / length, ruled / length, sameType / length, sameStyle / length];
  return shares.concat([gap, length, fullness, sheet.textSize(cells[0]!.id), indent, shortfall]);
}

/** The nearest rows above and below an area that have a cell in its columns. */
export function findNeighbours(sheet: SheetCells, area: Area): { above: Region; below: Region } {
  const { grid } = sheet;
  const top = grid.rows[lineFrom(grid, area.top) - FEATURE_REACH] ?? 0;
  const bottom = grid.rows[lineFrom(grid, area.bottom) + FEATURE_REACH] ?? LAST_INDEX;
  return {
    above: Region.of(sheet, withRows(area, top, area.top - 1)),
    below: Region.of(sheet, withRows(area, area.bottom + 1, bottom)),
  };
}

export function describeEdgeRows(region: Region, body: Body): number[] {
  const { area, typical } = body;
  const { above, below } = findNeighbours(body.sheet, area);
  const [over] = above.rows(above.length - 1, above.length);
  const under = below.rows(0, 2);
  const [first, second] = region.rows(0, 2) as [Row, Row?];
  const last = region.length - 1;
  const shareRepeated = ({ cells }: Row): number => count(cells, (cell) => recursIn([first], cell)) / cells.length;
  return describeRow(body, over, over ? area.top - over.bottom - 1 : 0).concat(
    describeRow(body, first, 0),
    describeRow(body, second, second ? region.gapAbove(1) : 0),
    describeRow(body, region.row(last), region.gapAbove(last)),
    describeRow(body, under[0], under[0] ? under[0].top - area.bottom - 1 : 0),
    Number(hasColon(first)),
    Math.max(ABSENT, ...under.map(shareRepeated)),
    under[1] ? under[1].cells.length / typical.cells.length : ABSENT,
  );
}
