import { type Area, columnLetters, formatAddress, formatArea, type Position, valueOf } from '@eparse/workbook';
import { interpretTable, type Meaning } from '../meaning';
import type { TableCaptions } from '../meaning/captions';
import type { LooseCell } from '../meaning/captions/loose-cells';
import { listDoubts } from '../meaning/doubts';
import { toLabel } from '../meaning/labels/label';
import type { SheetView } from '../sheet-view';
import { uniqueNames } from './column-names';
import { columnTypes } from './column-types';
import type { Caption, CellAnnotation, Column, TableData } from './data';
import type { Doubt } from './doubt';
import { listInArea } from './list-in-area';
import type { RowRole } from './roles';

/** A table's place, with what a detector, the user or a rule knows about it. */
export interface LocatedTable {
  area: Area;
  headerRows: number;
  headerColumns?: number;
  /** A name that comes before the title. */
  name?: string;
  /** The cell that the corner rule started from. */
  corner?: Position;
  confidence?: number;
  doubts?: Doubt[];
  rowRoles?: Readonly<Record<string, RowRole>>;
  ruleKey?: string;
}

interface Context {
  file: string | null;
  view: SheetView;
  merges: Area[];
  captions: TableCaptions;
  cornerRule: boolean;
  /** See `TableCells`. */
  nestedLabels: boolean;
  /** These take the place of the located table's own. The label columns are found from the cells if none are given. */
  headerRows: number;
  headerColumns: number | undefined;
}

function toCaption(view: SheetView, role: Caption['role'], { top, left, cell }: LooseCell): Caption {
  const text = String(valueOf(view.sheet.grid, cell) ?? '');
  return { role, address: formatAddress(view.toSheetRow(top), view.toSheetColumn(left)), text };
}

const listPlaces = (first: number, last: number, toSheet: (place: number) => number): Int32Array =>
  new Int32Array(last - first + 1).map((_, index) => toSheet(first + index));

const firstHeader = ({ columns }: Pick<TableData, 'columns'>): string | undefined =>
  columns.find(({ path }) => path.length > 0)?.path[0];

/**
 * Whether the `table` option, set to `text`, keeps this table.
 * @internal
 */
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

function describeColumns(
  { cells, columnPaths, totalColumns, blankColumns, units }: Meaning,
  view: SheetView,
): Column[] {
  const types = columnTypes(cells);
  const names = uniqueNames(
    columnPaths.map((path, index) => path.join(' / ') || columnLetters(view.toSheetColumn(cells.area.left + index))),
  );
  return names.map((name, index) => {
    const type = types[index]!;
    const filledRole = index < cells.headerColumns ? 'label' : totalColumns.has(index) ? 'total' : 'data';
    return {
      name,
      path: columnPaths[index]!,
      type,
      role: blankColumns.has(index) ? 'blank' : filledRole,
      unit: units.columns.get(index) ?? null,
    };
  });
}

function collectAnnotations(view: SheetView, area: Area): Record<string, CellAnnotation> {
  return Object.fromEntries(
    listInArea(view.sheet.annotations, area).map(({ row, column, ...annotation }) => [
      formatAddress(view.toSheetRow(row), view.toSheetColumn(column)),
      annotation,
    ]),
  );
}

/** Gives a located table its columns, roles, units, captions and name. */
export function describeTable(located: LocatedTable, context: Context): TableData {
  const { file, view, merges, captions, cornerRule, nestedLabels, headerRows, headerColumns } = context;
  const { sheet } = view;
  const { area, corner } = located;
  const titleCaptions = captions.title.map((cell) => toCaption(view, 'title', cell));
  const notes = captions.notes.map((cell) => toCaption(view, 'note', cell));
  const title =
    titleCaptions.length > 1 ? captions.title.map(({ text }) => text).join(' ') : (titleCaptions[0]?.text ?? null);
  const listNotes = (isAbove: boolean): string[] =>
    captions.notes.filter(({ top }) => top <= area.top === isAbove).map(({ text }) => text);
  const fieldTexts = Object.entries(captions.fields).map(([label, value]) => `${label}: ${String(value)}`);

  const meaning = interpretTable(
    {
      grid: sheet.grid,
      area,
      merges,
      nestedLabels,
      headerRows: Math.min(headerRows, area.bottom - area.top + 1),
      headerColumns: headerColumns && Math.min(headerColumns, area.right - area.left + 1),
    },
    {
      rowLevels: sheet.rowLevels,
      formulas: listInArea(sheet.sums, area),
      captions: { title, above: [...listNotes(true), ...fieldTexts], below: listNotes(false) },
      givenRoles: located.rowRoles,
    },
  );
  const columns = describeColumns(meaning, view);
  const range = formatArea(view.toSheetArea(area));
  const doubts = listDoubts(meaning, {
    row: (row) => view.toSheetRow(area.top + row),
    column: (column) => view.toSheetColumn(area.left + column),
  });
  const { cells } = meaning;
  const table: TableData = {
    grid: cells.grid,
    area,
    merges,
    nestedLabels: cells.nestedLabels,
    headerRows: cells.headerRows,
    headerColumns: cells.headerColumns,
    headerColumnsFound: cells.headerColumnsFound,
    rowRoleCodes: cells.rowRoleCodes,
    rowSums: cells.rowSums,
    rowLevels: cells.rowLevels,
    banners: cells.banners,
    file,
    sheet: sheet.name,
    hidden: sheet.hidden,
    name: located.name || toLabel(title) || (firstHeader({ columns }) ?? `${sheet.name}!${range}`),
    range,
    title,
    notes: notes.map(({ text }) => text),
    columns,
    captions: titleCaptions.concat(notes),
    unit: meaning.units.table,
    fields: { ...captions.fields },
    confidence: located.confidence ?? 1,
    doubts: located.doubts?.concat(doubts) ?? doubts,
    cornerRule,
    rowUnits: meaning.units.rows,
  };
  if (sheet.annotations) table.annotations = collectAnnotations(view, area);
  if (located.ruleKey !== undefined) table.ruleKey = located.ruleKey;
  if (corner) table.corner = formatAddress(view.toSheetRow(corner.row), view.toSheetColumn(corner.column));
  if (view.leftOut.length > 0) {
    table.sheetRows = listPlaces(area.top, area.bottom, view.toSheetRow);
    table.sheetColumns = listPlaces(area.left, area.right, view.toSheetColumn);
  }
  return table;
}
