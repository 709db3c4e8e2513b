import { addSerial, parseIso } from '../dates';
import type { GridBuilder } from '../grid/builder';
import { CellKind } from '../grid/grid';
import { DAY } from '../grid/value';
import type { CellFormat } from '../xlsx/styles-part';

export interface Cell extends CellFormat {
  row: number;
  column: number;
  /** The `Type` of its data; undefined where it has none. */
  type: string | undefined;
  content: string;
  hasFormula: boolean;
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const BOOLEAN = /^(?:(1|true)|0|false)$/i;
const MARCH_1900 = Date.UTC(1900, 2, 1);

/** Times and durations are written as dates too, counted from the calendar's start. */
function toSerial(date: number, date1904: boolean): number {
  if (date1904 && date >= Date.UTC(1904, 0, 1)) return (date - Date.UTC(1904, 0, 1)) / DAY;
  return (date - Date.UTC(1899, 11, date < MARCH_1900 && date >= Date.UTC(1899, 11, 31) ? 31 : 30)) / DAY;
}

function addDate(cells: GridBuilder, { row, column, role, style }: Cell, date: number, date1904: boolean): void {
  const serial = toSerial(date, date1904);
  const isBareTime = serial >= 0 && serial < 1 && (role === 'time' || !date1904);
  if (isBareTime || role === 'duration')
    addSerial(cells, row, column, serial, role === 'duration' ? role : 'time', date1904, style);
  else cells.add(row, column, CellKind.Date, date, style);
}

/** Adds a cell as its type says. What does not fit the type is kept as text. */
export function addCell(cells: GridBuilder, cell: Cell, date1904: boolean): void {
  const { row, column, type, content, role, style } = cell;
  if (type === 'String') return cells.addText(row, column, content, style);
  const trimmed = content.trim();
  if (type === 'Error') return cells.addError(row, column, trimmed, style);
  if (type === 'Number' && NUMBER.test(trimmed) && Number.isFinite(Number(trimmed)))
    return addSerial(cells, row, column, Number(trimmed), role, date1904, style);

  const boolean = type === 'Boolean' ? BOOLEAN.exec(trimmed) : null;
  const date = type === 'DateTime' ? parseIso(trimmed) : undefined;
  if (boolean) cells.add(row, column, CellKind.Boolean, boolean[1] ? 1 : 0, style);
  else if (date?.kind === CellKind.Date) addDate(cells, cell, date.value, date1904);
  else if (date) cells.add(row, column, date.kind, date.value, style);
  else if (trimmed) cells.addText(row, column, content, style);
}
