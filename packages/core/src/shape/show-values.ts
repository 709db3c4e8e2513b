import {
  CellKind,
  findCell,
  forEachCell,
  type Grid,
  GridBuilder,
  holdsText,
  shownText,
  textOf,
  valueOf,
} from '@eparse/workbook';
import { toLabel } from '../meaning/labels/label';
import { uniqueNames } from '../table/column-names';
import type { TableData } from '../table/data';
import { sheetColumnOf, sheetRowOf } from '../table/places';
import { Table } from '../table/table';

/** A table whose values are text as the sheet shows them keeps the cells that they were made from. */
export type FormattedData = TableData & { unformatted?: Grid };

type Show = (cell: number, row: number, column: number) => string;

function showAsWritten(table: TableData, written: Grid): Show {
  const { grid, area, transposed } = table;
  return (cell, row, column) => {
    const [down, across] = [sheetRowOf(table, row - area.top), sheetColumnOf(table, column - area.left)];
    const field = transposed ? findCell(written, across, down) : findCell(written, down, across);
    return field >= 0 && holdsText(written.kinds[field]!) ? textOf(written, field) : shownText(grid, cell);
  };
}

/** Headers and labels that are numbers or dates are shown too: `Jan-24`, not `2024-01-01`. */
function showPaths(table: TableData, show: Show): Partial<TableData> {
  const { grid, area, headerRows, headerColumns } = table;
  const shownSteps = (part: TableData['area']): Map<string, string> => {
    const steps = new Map<string, string>();
    forEachCell(grid, part, (cell, row, column) => {
      if (holdsText(grid.kinds[cell]!)) return;
      const [plain, shown] = [toLabel(valueOf(grid, cell)), toLabel(show(cell, row, column))];
      if (shown !== '' && shown !== plain) steps.set(plain, shown);
    });
    return steps;
  };

  const headers = shownSteps({ ...area, bottom: area.top + headerRows - 1 });
  const columns = table.columns.map((column) => {
    if (!column.path.some((step) => headers.has(step))) return column;
    const path = column.path.map((step) => headers.get(step) ?? step);
    return { ...column, path, name: path.join(' / ') };
  });
  const names = uniqueNames(columns.map(({ name }) => name));
  const named = { columns: columns.map((column, index) => ({ ...column, name: names[index]! })) };

  const labels = shownSteps({ ...area, top: area.top + headerRows, right: area.left + headerColumns - 1 });
  if (labels.size === 0) return named;
  const plain = new Table(table);
  const showStep = (step: string): string => labels.get(step) ?? step;
  const rows = Array.from({ length: plain.height }, (_, row) => row - headerRows);
  return {
    ...named,
    rowPaths: rows.map((index) => plain.rowPath(index).map(showStep)),
    rowHeaders: rows.map((index) => (index < 0 ? '' : showStep(plain.rowHeader(index)))),
  };
}

/** The table with each value as text, as the sheet shows it. `written` is a text file's sheet with nothing inferred. */
export function showValues(table: TableData, written?: Grid): FormattedData {
  const { grid, area } = table;
  const show: Show = written ? showAsWritten(table, written) : (cell) => shownText(grid, cell);
  const builder = new GridBuilder({ styles: grid.styles });
  const copy = (cell: number, row: number, column: number): void => {
    const style = grid.styleNumbers[cell];
    if (grid.kinds[cell] === CellKind.Error) builder.addError(row, column, textOf(grid, cell), style);
    else builder.addText(row, column, show(cell, row, column), style);
  };
  // A range may cut through a merge, whose value then lies outside it.
  for (const { top, left } of table.merges) {
    const cell = top < area.top || left < area.left ? findCell(grid, top, left) : -1;
    if (cell >= 0) builder.addText(top, left, shownText(grid, cell), grid.styleNumbers[cell]);
  }
  forEachCell(grid, area, copy);
  return {
    ...table,
    ...showPaths(table, show),
    grid: builder.finish(),
    unformatted: grid,
    labelledBy: table.labelledBy ?? table,
  };
}
