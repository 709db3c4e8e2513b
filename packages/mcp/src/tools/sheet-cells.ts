// A stored sheet, put together again from its tables, their titles and notes, and its loose cells.
import { sheetPosition, type Table, type TableData, type Value } from '@eparse/core/internal';
import type { Store, StoredSheet } from '@eparse/store';
import { type Area, forEachCell, parseArea, type Position, valueOf } from '@eparse/workbook';

export interface SheetCell extends Position {
  value: Value;
  flag?: string | null;
  /** The last cell of the merge that starts here. */
  mergedTo?: Position;
  hidden: boolean;
}

/** Visits the filled cells of an area, in no order. One that two tables share comes twice. */
export type CellVisitor = (area: Area, visit: (cell: SheetCell) => unknown) => void;

const holds = ({ top, left, bottom, right }: Area, { row, column }: Position): boolean =>
  top <= row && row <= bottom && left <= column && column <= right;

function toCell(address: string, value: Value, hidden: boolean): SheetCell {
  const { top: row, left: column } = parseArea(address)!;
  return { row, column, value, hidden };
}

/** A caption keeps only its text, also where its cell has a number. */
const toValue = (text: string): Value =>
  String(Number(text)) === text && isFinite(Number(text)) ? Number(text) : text;

/** A stored table repeats a merge's value in each of its cells. Gives each the merge's part in the table. */
function mapMerges({ merges, area }: TableData): Map<number, Map<number, Area>> {
  const byRow = new Map<number, Map<number, Area>>();
  for (const merge of merges) {
    const [top, left] = [Math.max(merge.top, area.top), Math.max(merge.left, area.left)];
    const part = { top, left, bottom: Math.min(merge.bottom, area.bottom), right: Math.min(merge.right, area.right) };
    for (let row = top; row <= part.bottom; row++) {
      if (!byRow.has(row)) byRow.set(row, new Map());
      for (let column = left; column <= part.right; column++) byRow.get(row)!.set(column, part);
    }
  }
  return byRow;
}

function visitTable({ data }: Table, area: Area, visit: (cell: SheetCell) => unknown): void {
  const merges = mapMerges(data);
  const toPosition = (row: number, column: number): Position =>
    sheetPosition(data, data.rows.places[row - data.area.top]!, data.columns[column - data.area.left]!.place);
  forEachCell(data.grid, data.area, (cell, gridRow, gridColumn) => {
    const [row, column] = [gridRow - data.area.top, gridColumn - data.area.left];
    const position = toPosition(gridRow, gridColumn);
    const merge = merges.get(gridRow)?.get(gridColumn);
    if (!holds(area, position) || (merge && (merge.top < gridRow || merge.left < gridColumn))) return;
    const mergedTo = merge && toPosition(merge.bottom, merge.right);
    const hidden = data.hidden || data.rows.hidden[row] === 1 || data.columns[column]!.hidden;
    const flag = data.columns[column]!.flags[row];
    visit({ row: position.row, column: position.column, value: valueOf(data.grid, cell), flag, mergedTo, hidden });
  });
}

export async function loadSheetCells(store: Store, place: StoredSheet): Promise<CellVisitor> {
  const { file, sheet } = place;
  const tables: Table[] = [];
  // A file without a path is known by its name.
  for (const filter of [{ f_path: file }, { f_name: file, f_path__is: null }])
    for await (const table of store.tables({ ...filter, sheet })) tables.push(table);
  const captions = tables.flatMap(({ data }) => data.captions);
  const others = [
    ...captions.map(({ address, text, hidden }) => toCell(address, toValue(text), place.hidden || hidden === true)),
    ...(await store.looseValues(place)).map(({ address, value, hidden }) => toCell(address, value, hidden)),
  ];
  return (area, visit) => {
    for (const cell of others) if (holds(area, cell)) visit(cell);
    for (const table of tables) visitTable(table, area, visit);
  };
}
