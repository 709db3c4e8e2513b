import type { Area } from '@eparse/workbook';
import { containsCell } from '../areas';
import type { Change } from '../changes/change';
import { type Cell, putCells } from '../sheet/row-xml';
import { inRows, type SheetData } from '../sheet/sheet-data';

/** Takes the cells in `areas` out of their rows, and puts those that the change keeps where it sends them. */
export function relocateCells(data: SheetData, areas: Area[], change: Change): void {
  const arrivals = new Map<number, Cell[]>();
  data.updateBlocks(
    (block) => areas.some((area) => inRows(area)(block)),
    (rows) => {
      for (const row of rows) {
        const isTaken = ({ column }: Cell): boolean => areas.some((area) => containsCell(area, row.index, column));
        for (const cell of row.cells.filter(isTaken)) {
          const place = change.mapCell(row.index, cell.column);
          if (!place) continue;
          if (!arrivals.has(place.row)) arrivals.set(place.row, []);
          arrivals.get(place.row)!.push({ ...cell, column: place.column });
        }
        row.cells = row.cells.filter((cell) => !isTaken(cell));
      }
      return true;
    },
  );
  for (const [index, cells] of arrivals) putCells(data.rowToEdit(index), cells);
}
