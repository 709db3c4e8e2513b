import {
  type Area,
  columnLetters,
  findCell,
  formatAddress,
  formatArea,
  type Position,
  valueOf,
} from '@eparse/workbook';
import type { FoundTable } from '../detect/detector';
import { columnPaths } from '../meaning/labels/column-paths';
import { labelOf } from '../meaning/labels/label';
import { findRowRoles } from '../meaning/row-roles';
import type { SheetView } from '../sheet-view';
import { uniqueNames } from './column-names';
import { columnTypes } from './column-types';
import type { Caption, Column, TableCells, TableData } from './data';
import type { Doubt } from './doubt';
import type { RowRole } from './roles';

/** A table's place, with what a detector, the user or a rule knows about it. */
export interface LocatedTable extends FoundTable {
  confidence?: number;
  doubts?: Doubt[];
  rowRoles?: Readonly<Record<string, RowRole>>;
  ruleKey?: string;
}

interface Context {
  file: string | null;
  view: SheetView;
  merges: Area[];
  cornerRule: boolean;
}

function captionAt(
  { sheet, toSheetRow, toSheetColumn }: SheetView,
  role: Caption['role'],
  { row, column }: Position,
): Caption {
  const text = String(valueOf(sheet.grid, findCell(sheet.grid, row, column)) ?? '');
  return { role, address: formatAddress(toSheetRow(row), toSheetColumn(column)), text };
}

const placesOf = (first: number, last: number, toSheet: (place: number) => number): Int32Array =>
  new Int32Array(last - first + 1).map((_, index) => toSheet(first + index));

const firstHeader = ({ columns }: Pick<TableData, 'columns'>): string | undefined =>
  columns.find(({ path }) => path.length > 0)?.path[0];

/** Whether the `table` option, set to `text`, keeps this table. */
export function answersTo(
  table: Pick<TableData, 'name' | 'title' | 'columns' | 'sheet' | 'range'>,
  text: string,
): boolean {
  // A plain word that also names the sheet, as "sales" might, must not bring all of that sheet's tables.
  const place = /[!:]/.test(text) ? `${table.sheet}!${table.range}` : undefined;
  return [table.name, table.title, firstHeader(table), place].some((name) =>
    name?.toLowerCase().includes(text.toLowerCase()),
  );
}

/** Gives a found table its columns, captions and name. */
export function describeTable(found: LocatedTable, { file, view, merges, cornerRule }: Context): TableData {
  const { sheet } = view;
  const { area, corner } = found;
  const cells: TableCells = {
    grid: sheet.grid,
    area,
    merges,
    nestedLabels: found.nestedLabels,
    headerRows: Math.min(found.headerRows, area.bottom - area.top + 1),
    headerColumns: Math.min(found.headerColumns, area.right - area.left + 1),
  };
  const paths = columnPaths(cells);
  const types = columnTypes(cells);
  const names = uniqueNames(
    paths.map((path, index) => path.join(' / ') || columnLetters(view.toSheetColumn(area.left + index))),
  );
  const columns = names.map((name, index): Column => {
    const type = types[index]!;
    const role = index < cells.headerColumns ? 'label' : type === 'empty' ? 'blank' : 'data';
    return { name, path: paths[index]!, type, role, unit: null };
  });
  if (!cornerRule) cells.rowRoleCodes = findRowRoles(cells, found.rowRoles);

  const title = found.title && captionAt(view, 'title', found.title);
  const notes = (found.notes ?? []).map((position) => captionAt(view, 'note', position));
  const range = formatArea(view.toSheetArea(area));
  return {
    ...cells,
    file,
    sheet: sheet.name,
    hidden: sheet.hidden,
    name: found.name || labelOf(title?.text ?? null) || (firstHeader({ columns }) ?? `${sheet.name}!${range}`),
    range,
    title: title?.text ?? null,
    notes: notes.map(({ text }) => text),
    columns,
    captions: title ? [title, ...notes] : notes,
    unit: null,
    fields: {},
    confidence: found.confidence ?? 1,
    doubts: found.doubts ?? [],
    ...(found.ruleKey !== undefined && { ruleKey: found.ruleKey }),
    cornerRule,
    ...(corner && { corner: formatAddress(view.toSheetRow(corner.row), view.toSheetColumn(corner.column)) }),
    ...(view.leftOut.length > 0 && {
      sheetRows: placesOf(area.top, area.bottom, view.toSheetRow),
      sheetColumns: placesOf(area.left, area.right, view.toSheetColumn),
    }),
  };
}
