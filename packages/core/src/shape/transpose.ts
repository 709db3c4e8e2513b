import { type Area, type CellKind, GridBuilder, overlaps, type Sheet } from '@eparse/workbook/internal';
import { copyCells } from '../table/copy-cells';

export const transposeArea = ({ top, left, bottom, right }: Area): Area => ({
  top: left,
  left: top,
  bottom: right,
  right: bottom,
});

/** A sheet that holds only the cells of `area`, with rows and columns swapped. */
export function transposeSheet(sheet: Sheet, area: Area): Sheet {
  const { grid } = sheet;
  const builder = new GridBuilder({ texts: grid.texts, styles: grid.styles });
  const copy = (cell: number, row: number, column: number): void =>
    builder.add(column, row, grid.kinds[cell] as CellKind, grid.values[cell]!, grid.styleNumbers[cell]);
  const merges = sheet.merges.filter((merge) => overlaps(merge, area));
  copyCells({ grid, area, merges }, copy);

  return {
    name: sheet.name,
    hidden: sheet.hidden,
    index: sheet.index,
    grid: builder.finish(),
    merges: merges.map(transposeArea).sort((a, b) => a.top - b.top || a.left - b.left),
    declaredTables: [],
    hiddenRows: sheet.hiddenColumns,
    hiddenColumns: sheet.hiddenRows,
    frozenRows: sheet.frozenColumns,
    frozenColumns: sheet.frozenRows,
    rowLevels: sheet.columnLevels,
    columnLevels: sheet.rowLevels,
    sums: sheet.sums
      ?.map(({ row, column, along, spans }) => ({
        row: column,
        column: row,
        along: along === 'row' ? ('column' as const) : ('row' as const),
        spans,
      }))
      .sort((a, b) => a.row - b.row || a.column - b.column),
  };
}
