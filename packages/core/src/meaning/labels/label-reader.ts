import { withColumns } from '../../table/areas';
import type { TableCells } from '../../table/data';
import { RowReader } from '../../table/row-reader';

/** Reads only the first columns of a table, with merged labels repeated, so that the table's width costs nothing. */
export function createLabelReader({ grid, area, merges, headerRows }: TableCells, columns: number): RowReader {
  const right = area.left + columns - 1;
  return new RowReader({
    grid,
    area: withColumns(area, area.left, right),
    merges: merges.filter(({ left }) => left <= right),
    headerRows,
    headerColumns: columns,
  });
}
