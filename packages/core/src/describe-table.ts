// Turns a located table into a finished one. Nothing after this works out what a cell means.
import {
  type Area,
  columnLetters,
  formatAddress,
  formatArea,
  type Grid,
  type Position,
  type Span,
  valueOf,
} from '@eparse/workbook/internal';
import { interpretTable, type Meaning } from './meaning';
import type { TableCaptions } from './meaning/captions';
import type { LooseCell } from './meaning/captions/loose-cells';
import { explainColumns, explainRows, listDoubts, type Places } from './meaning/doubts';
import { toLabel } from './meaning/labels/label';
import { readFormat } from './meaning/units/format-unit';
import { settleFormats } from './meaning/units/shown-values';
import { settleValues } from './meaning/values/placeholders';
import type { SheetView } from './sheet-view';
import { uniqueNames } from './table/column-names';
import { firstHeader, toColumnData } from './table/columns';
import type { Caption, CellAnnotation, ColumnData, RowsData, TableData } from './table/data';
import type { Doubt } from './table/doubt';
import { listInArea } from './table/list-in-area';
import { type ColumnRole, type RowRole, RowRoleCode } from './table/roles';

/** Labels under each other, with their values in the column `value` and perhaps their units after it. */
export type PairColumn = Area & { value: number };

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
  /** The parts of a form. */
  pairColumns?: PairColumn[];
  /** In one of those areas, all labels and values of its form. */
  fields?: TableData['fields'];
  givenRows?: ReadonlyMap<number, RowRole>;
  givenColumns?: ReadonlyMap<number, ColumnRole>;
  ruleKey?: string;
}

interface Context {
  file: string | null;
  view: SheetView;
  /** The view's grid, with the numbers that it holds as text converted. */
  grid: Grid;
  merges: Area[];
  captions: TableCaptions;
  /** See `TableCells`. */
  nestedLabels: boolean;
  /** These take the place of the located table's own. The label columns are found from the cells if none are given. */
  headerRows: number;
  headerColumns: number | undefined;
}

const covers = (spans: Span[], place: number): boolean =>
  spans.some(({ first, last }) => first <= place && place <= last);

function toCaption(view: SheetView, role: Caption['role'], { top, left, cell, style }: LooseCell): Caption {
  const text = String(valueOf(view.sheet.grid, cell) ?? '');
  const format = /^-?[\d.]+$|^\d{4}-\d\d-\d\d$/.test(text) ? readFormat(style.numberFormat) : undefined;
  const unit = format?.dates === 'month' ? 'month' : format?.unit;
  const address = formatAddress(view.toSheetRow(top), view.toSheetColumn(left));
  const hidden = covers(view.sheet.hiddenRows, top) || covers(view.sheet.hiddenColumns, left);
  return { role, address, text, ...(unit && { unit }), ...(hidden && { hidden: true }) };
}

/** A title that only tells a table from its siblings follows theirs: `Harvest – Apples`. */
function joinTitle(view: SheetView, { title, shared }: TableCaptions): string | null {
  const parts = [shared?.title ?? [], shared?.sibling ?? [], title].filter((cells) => cells.length > 0);
  if (parts.flat().length === 1) return toCaption(view, 'title', parts[0]![0]!).text;
  return parts.map((cells) => cells.map(({ text }) => text).join(' ')).join(' – ') || null;
}

/** 1 for each of the rows or columns from `first` to `last` that is hidden. */
function markHidden(hidden: Span[], first: number, last: number): Uint8Array {
  const marks = new Uint8Array(last - first + 1);
  for (let index = 0; index < hidden.length; index++) {
    const span = hidden[index]!;
    if (span.last >= first) marks.fill(1, Math.max(0, span.first - first), span.last - first + 1);
  }
  return marks;
}

const placesOf = ({ cells: { area } }: Meaning, view: SheetView): Places => ({
  row: (row) => view.toSheetRow(area.top + row),
  column: (column) => view.toSheetColumn(area.left + column),
});

function describeRows(meaning: Meaning, view: SheetView): RowsData {
  const { cells, rowPaths, units } = meaning;
  const { top, bottom } = cells.area;
  const places = new Int32Array(bottom - top + 1);
  for (let row = 0; row < places.length; row++) places[row] = view.toSheetRow(top + row);
  return {
    places,
    roles: (cells.rowRoleCodes ?? new Uint8Array(places.length)).fill(RowRoleCode.Header, 0, cells.headerRows),
    paths: rowPaths.paths,
    headers: rowPaths.headers,
    hidden: markHidden(view.sheet.hiddenRows, top, bottom),
    units: units.rows ?? [],
    reasons: explainRows(meaning, placesOf(meaning, view)),
    steps: rowPaths.steps,
  };
}

/** Their types and placeholders are left to `settleValues`. */
function describeColumns(meaning: Meaning, view: SheetView): ColumnData[] {
  const { cells, labelColumns, columnPaths, totalColumns, blankColumns, units } = meaning;
  const reasons = explainColumns(meaning, placesOf(meaning, view));
  const { left, right } = cells.area;
  const hidden = markHidden(view.sheet.hiddenColumns, left, right);
  const names = uniqueNames(
    columnPaths.map((path, index) => path.join(' / ') || columnLetters(view.toSheetColumn(left + index))),
  );
  return names.map((name, index) => {
    const filledRole = labelColumns.includes(index) ? 'label' : totalColumns.has(index) ? 'total' : 'data';
    const role = blankColumns.has(index) ? 'blank' : filledRole;
    const unit = units.columns.get(index) ?? null;
    const column = toColumnData(
      { name, path: columnPaths[index]!, type: 'empty', role, unit },
      view.toSheetColumn(left + index),
    );
    column.hidden = hidden[index] === 1;
    if (role === 'total') column.reason = reasons[index]!;
    Object.assign(column.units, units.cells.get(index));
    return column;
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
  const { file, view, grid, merges, captions, nestedLabels, headerRows, headerColumns } = context;
  const { sheet } = view;
  const { area, corner } = located;
  const titleCaptions = captions.title.map((cell) => toCaption(view, 'title', cell));
  const notes = captions.notes.map((cell) => toCaption(view, 'note', cell));
  const title = joinTitle(view, captions);
  const sharedLines =
    captions.shared?.lines.map((cell) => (cell.type === 'period' ? toCaption(view, 'note', cell) : cell).text) ?? [];
  const listNotes = (isAbove: boolean): string[] =>
    captions.notes.filter(({ top }) => top <= area.top === isAbove).map(({ text }) => text);
  const fieldTexts = Object.entries(captions.fields).map(([label, value]) => `${label}: ${String(value)}`);

  const meaning = interpretTable(
    {
      grid,
      area,
      merges,
      nestedLabels,
      headerRows: Math.min(headerRows, area.bottom - area.top + 1),
      headerColumns: headerColumns && Math.min(headerColumns, area.right - area.left + 1),
    },
    {
      rowLevels: sheet.rowLevels,
      formulas: listInArea(sheet.sums, area),
      captions: { title, above: [...sharedLines, ...listNotes(true), ...fieldTexts], below: listNotes(false) },
      givenRoles: located.givenRows,
      givenColumns: located.givenColumns,
    },
  );
  const columns = describeColumns(meaning, view);
  for (const [index, role] of located.givenColumns ?? [])
    Object.assign(columns[index]!, { role, reason: 'given by a rule' });
  const range = formatArea(view.toSheetArea(area));
  const doubts = listDoubts(meaning, placesOf(meaning, view));
  const { cells } = meaning;
  const table = settleValues({
    grid: cells.grid,
    area,
    merges,
    headerRows: cells.headerRows,
    headerColumns: cells.headerColumns,
    file,
    sheet: sheet.name,
    hidden: sheet.hidden,
    name: located.name || toLabel(title) || (firstHeader(columns) ?? `${sheet.name}!${range}`),
    range,
    title,
    notes: notes.map(({ text }) => text),
    columns,
    captions: titleCaptions.concat(notes),
    ...(sharedLines.length > 0 && { sharedLines }),
    unit: meaning.units.table,
    fields: { ...captions.fields, ...located.fields },
    confidence: located.confidence ?? 1,
    doubts: located.doubts?.concat(doubts) ?? doubts,
    rows: describeRows(meaning, view),
    transposed: false,
    found: { range, headerRows: cells.headerRows, headerColumns: cells.headerColumns },
    corner: corner ? formatAddress(view.toSheetRow(corner.row), view.toSheetColumn(corner.column)) : null,
    ruleKey: located.ruleKey ?? null,
    annotations: sheet.annotations ? collectAnnotations(view, area) : null,
  });
  return settleFormats(table);
}
