import type { Area, Position, Span } from '@eparse/workbook';
import { containsCell, intersect, isSingleCell, joinNeighbours, subtract } from '../areas';
import type { Change, ReferenceContext } from './change';

/** A table after room was made for new rows in it. Rows count from the top of the sheet. */
export interface GrowingTable {
  /** With its header, its totals and the new rows. */
  area: Area;
  newRows: Area;
  /** The first and the last of the old rows of data; undefined if there were none. */
  data: Span | undefined;
  totalRows: ReadonlySet<number>;
  /** The row of data next to the new rows, which they take after. */
  modelRow: number | undefined;
}

/** No cell moves, but the ranges that end at a table's new rows, and are meant to hold its data, grow over them. */
export class Growth implements Change {
  constructor(
    readonly sheetKey: string,
    readonly table: GrowingTable,
  ) {}

  mapCell(row: number, column: number): Position {
    return { row, column };
  }

  mapRange(area: Area, context?: ReferenceContext): Area {
    const { newRows, modelRow } = this.table;
    if (area.left < newRows.left || area.right > newRows.right || !this.isMeantToGrow(area, context)) return area;
    if (area.bottom === newRows.top - 1) return { ...area, bottom: newRows.bottom };
    return area.top === newRows.bottom + 1 && area.top === modelRow ? { ...area, top: newRows.top } : area;
  }

  mapBlock(area: Area): Area {
    return area;
  }

  mapRegion(area: Area): Area[] {
    const { newRows, modelRow } = this.table;
    const model = modelRow === undefined ? undefined : intersect(area, { ...newRows, top: modelRow, bottom: modelRow });
    if (!model) return [area];
    return joinNeighbours([area, ...subtract({ ...model, top: newRows.top, bottom: newRows.bottom }, area)]);
  }

  boundaries(): number[] {
    return [];
  }

  splits(): boolean {
    return false;
  }

  private isMeantToGrow(area: Area, context: ReferenceContext | undefined): boolean {
    const { data, totalRows, newRows } = this.table;
    if (isSingleCell(area) && !context?.isSummed) return false;
    const cell = context?.cell;
    if (cell && totalRows.has(cell.row) && containsCell(this.table.area, cell.row, cell.column)) return true;
    if (!data || area.top > data.first || area.bottom < data.last) return false;
    // In a row of data, SUM(C$2:C9) is a running total that ends at its own row, and SUM(C$2:C$9) is the column's.
    const isInDataRow = cell !== undefined && cell.row === area.bottom && cell.row < newRows.top;
    return !(isInDataRow && !context!.hasFixedBottom && containsCell(this.table.area, cell.row, cell.column));
  }
}
