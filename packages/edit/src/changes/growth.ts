import type { Area, Position, Span } from '@eparse/workbook';
import { containsCell, intersect, isSingleCell, joinNeighbours, subtract } from '../areas';
import type { Change, FindCell, ReferenceUse } from './change';

/** A table after room was made for new rows in it. Rows count from the top of the sheet. */
export interface GrowingTable {
  /** With its header, its totals and the new rows. */
  area: Area;
  newRows: Area;
  /** The first and the last of the old rows of data; undefined if there were none. */
  data: Span | undefined;
  /** The rows that sum up the data: its totals, and the rest of its foot. */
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

  mapRange(area: Area, use?: ReferenceUse, findCell?: FindCell): Area {
    const { newRows, modelRow } = this.table;
    const endsAbove = area.bottom === newRows.top - 1;
    const startsBelow = area.top === newRows.bottom + 1 && area.top === modelRow;
    if (!(endsAbove || startsBelow) || area.left < newRows.left || area.right > newRows.right) return area;
    const cell = findCell?.();
    // A spare line that is being filled keeps its formulas as they are.
    if (cell && containsCell(newRows, cell.row, cell.column)) return area;
    // A closing balance repeats the last row.
    if (use?.isAlone && isSingleCell(area) && area.top === modelRow && this.isInTotal(cell) && cell!.row > area.top)
      return { ...area, top: newRows.bottom, bottom: newRows.bottom };
    if (!this.isMeantToGrow(area, use, cell)) return area;
    return endsAbove ? { ...area, bottom: newRows.bottom } : { ...area, top: newRows.top };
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

  private isInTotal(cell: Position | undefined): boolean {
    const { area, totalRows } = this.table;
    return cell !== undefined && totalRows.has(cell.row) && cell.column >= area.left && cell.column <= area.right;
  }

  private isMeantToGrow(area: Area, use: ReferenceUse | undefined, cell: Position | undefined): boolean {
    const { data, newRows } = this.table;
    if (isSingleCell(area) && !use?.isSummed) return false;
    if (this.isInTotal(cell)) return true;
    if (!data || area.top > data.first || area.bottom < data.last) return false;
    // In a row of data, SUM(C$2:C9) is a running total that ends at its own row, and SUM(C$2:C$9) is the column's.
    const isInDataRow = cell !== undefined && cell.row === area.bottom && cell.row < newRows.top;
    return !(isInDataRow && !use!.fixed.bottom && containsCell(this.table.area, cell.row, cell.column));
  }
}
