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
} from '@eparse/workbook/internal';
import { toLabel } from '../meaning/labels/label';
import { uniqueNames } from '../table/column-names';
import type { TableData } from '../table/data';
import { sheetPositionIn } from '../table/places';
import { refreshSteps } from '../table/refresh-steps';

type Show = (cell: number, row: number, column: number) => string;

function showAsWritten(table: TableData, written: Grid): Show {
  const { grid } = table;
  return (cell, row, column) => {
    const place = sheetPositionIn(table, row, column);
    const field = findCell(written, place.row, place.column);
    return field >= 0 && holdsText(written.kinds[field]!) ? shownText(written, field) : shownText(grid, cell);
  };
}

/** Headers that are numbers or dates are shown too: `Jan-24`, not `2024-01-01`. */
function showHeaders({ grid, area, headerRows, columns }: TableData, show: Show): TableData['columns'] {
  const shownSteps = new Map<string, string>();
  forEachCell(grid, { ...area, bottom: area.top + headerRows - 1 }, (cell, row, column) => {
    if (holdsText(grid.kinds[cell]!)) return;
    const [plain, shown] = [toLabel(valueOf(grid, cell)), toLabel(show(cell, row, column))];
    if (shown !== '' && shown !== plain) shownSteps.set(plain, shown);
  });
  const shown = columns.map((column) => {
    if (!column.path.some((step) => shownSteps.has(step))) return column;
    const path = column.path.map((step) => shownSteps.get(step) ?? step);
    return { ...column, path, header: path.at(-1)!, name: path.join(' / ') };
  });
  const names = uniqueNames(shown.map(({ name }) => name));
  return shown.map((column, index) => ({ ...column, name: names[index]! }));
}

/** The table with each value as text, as the sheet shows it. `written` is its sheet before any text became a value. */
export function showValues(table: TableData, written: Grid): TableData {
  const { grid, area } = table;
  const show = showAsWritten(table, written);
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
  return refreshSteps({ ...table, grid: builder.finish(), columns: showHeaders(table, show) });
}
