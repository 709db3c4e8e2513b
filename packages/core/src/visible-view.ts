import {
  type Area,
  type CellKind,
  findCell,
  forEachCell,
  GridBuilder,
  LAST_INDEX,
  type Position,
  type Sheet,
  type Span,
} from '@eparse/workbook/internal';
import { HiddenAxis } from './hidden-axis';
import { type SheetView, viewWhole } from './sheet-view';

export const createSheetView = (sheet: Sheet, skipHidden = false): SheetView =>
  skipHidden && sheet.hiddenRows.length + sheet.hiddenColumns.length > 0 ? visibleView(sheet) : viewWhole(sheet);

/** The spans with the hidden places closed up, less those that are all hidden. */
const toViewSpans = <T extends Span>(axis: HiddenAxis, spans: T[]): T[] =>
  spans
    .map((span) => ({ ...span, first: axis.toVisible(span.first), last: axis.toVisible(span.last + 1) - 1 }))
    .filter(({ first, last }) => first <= last);

function visibleView(sheet: Sheet): SheetView {
  const [rows, columns] = [new HiddenAxis(sheet.hiddenRows), new HiddenAxis(sheet.hiddenColumns)];
  const toViewArea = ({ top, left, bottom, right }: Area): Area | undefined => {
    const area = {
      top: rows.toVisible(top),
      left: columns.toVisible(left),
      bottom: rows.toVisible(bottom + 1) - 1,
      right: columns.toVisible(right + 1) - 1,
    };
    return area.top <= area.bottom && area.left <= area.right ? area : undefined;
  };

  const { grid } = sheet;
  const cells = new GridBuilder({ texts: grid.texts, styles: grid.styles, expectedCells: grid.kinds.length });
  const copy = (cell: number, row: number, column: number): void =>
    cells.add(
      rows.toVisible(row),
      columns.toVisible(column),
      grid.kinds[cell] as CellKind,
      grid.values[cell]!,
      grid.styleNumbers[cell],
    );
  const isHidden = (row: number, column: number): boolean => rows.isHidden(row) || columns.isHidden(column);
  if (grid.bounds)
    forEachCell(grid, grid.bounds, (cell, row, column) => isHidden(row, column) || copy(cell, row, column));
  // A merge still shows its value when only its first cell is hidden.
  for (const merge of sheet.merges) {
    const cell = findCell(grid, merge.top, merge.left);
    if (cell >= 0 && isHidden(merge.top, merge.left) && toViewArea(merge)) copy(cell, merge.top, merge.left);
  }

  const toViewCells = <T extends Position>(items: T[] | undefined): T[] | undefined =>
    items
      ?.filter(({ row, column }) => !isHidden(row, column))
      .map((item) => ({ ...item, row: rows.toVisible(item.row), column: columns.toVisible(item.column) }));

  return {
    sheet: {
      ...sheet,
      grid: cells.finish(),
      merges: sheet.merges.flatMap((merge) => toViewArea(merge) ?? []),
      declaredTables: sheet.declaredTables.flatMap((table) => {
        const area = toViewArea(table.area);
        return area
          ? [{ ...table, area, headerRows: rows.toVisible(table.area.top + table.headerRows) - area.top }]
          : [];
      }),
      rowLevels: sheet.rowLevels && toViewSpans(rows, sheet.rowLevels),
      columnLevels: sheet.columnLevels && toViewSpans(columns, sheet.columnLevels),
      sums: toViewCells(sheet.sums)?.flatMap((sum) => {
        const spans = toViewSpans(sum.along === 'column' ? rows : columns, sum.spans);
        return spans.length > 0 ? [{ ...sum, spans }] : [];
      }),
      annotations: toViewCells(sheet.annotations),
      hiddenRows: [],
      hiddenColumns: [],
      frozenRows: rows.toVisible(sheet.frozenRows),
      frozenColumns: columns.toVisible(sheet.frozenColumns),
    },
    leftOut: [
      ...sheet.hiddenRows.map(({ first, last }) => ({ top: first, left: 0, bottom: last, right: LAST_INDEX })),
      ...sheet.hiddenColumns.map(({ first, last }) => ({ top: 0, left: first, bottom: LAST_INDEX, right: last })),
    ],
    toSheetRow: (row) => rows.toSheet(row),
    toSheetColumn: (column) => columns.toSheet(column),
    toSheetArea: ({ top, left, bottom, right }) => ({
      top: rows.toSheet(top),
      left: columns.toSheet(left),
      bottom: rows.toSheet(bottom),
      right: columns.toSheet(right),
    }),
    toViewArea,
  };
}
