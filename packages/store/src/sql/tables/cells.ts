import { CellKind } from '@eparse/core/internal';
import type { GridBuilder } from '@eparse/workbook/internal';
import { DAY } from '@eparse/workbook/internal';
import { BLANK_VALUE, Kind } from '../kinds';

/** A cell as `cells` holds it, with a place. */
export interface StoredCell {
  row: number;
  column: number;
  kind: number;
  value: string | null;
  number: number | null;
  /** For the kind `Other`. */
  type?: string | null;
}

/** The types that pandas gave Python eparse. Its numbers are known by their `number`. */
const PANDAS_KINDS: [RegExp, number][] = [
  [/NaTType|NoneType|NAType/, Kind.Blank],
  [/Timestamp/, Kind.Date],
  [/Timedelta/, Kind.Duration],
  [/numpy\.bool/, Kind.Boolean],
];

function kindInGrid({ kind, value, type }: StoredCell): number {
  if (kind !== Kind.Other) return kind;
  if (value === BLANK_VALUE) return Kind.Blank;
  return PANDAS_KINDS.find(([pattern]) => pattern.test(type ?? ''))?.[1] ?? kind;
}

/** `9:30:00`, `-1 day, 23:00:00.250000`, and pandas' `2 days 09:30:00`. */
const CLOCK = /^(?:(-?\d+) days?,? \+?)?(\d+):(\d\d):(\d\d(?:\.\d+)?)$/;

function parseClock(clock: string): number {
  const [, days = 0, hours, minutes, seconds] = CLOCK.exec(clock) ?? [];
  return Number(days) * DAY + Math.round(((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000);
}

/** The grid's number for a value as Python prints it; NaN if it has none. */
function parseNumber(kind: number, value: string): number {
  if (kind === Kind.Boolean) return value === 'True' ? 1 : value === 'False' ? 0 : NaN;
  if (kind === Kind.Date) return Date.parse(value.slice(0, 10)) + parseClock(value.slice(11));
  return kind === Kind.Time || kind === Kind.Duration ? parseClock(value) : NaN;
}

/** Puts a stored cell back in a grid. A value that is not what its kind says stays text. */
export function addCell(grid: GridBuilder, cell: StoredCell): void {
  const [{ row, column, value, number }, kind] = [cell, kindInGrid(cell)];
  if (kind === Kind.Blank) return;
  if (kind === Kind.False || kind === Kind.True) return grid.add(row, column, CellKind.Boolean, kind - Kind.False);
  if (value === null) return grid.add(row, column, CellKind.Number, number!);
  if (kind === Kind.Day) return grid.add(row, column, CellKind.Date, Date.parse(value));
  if (kind === Kind.Error || kind === Kind.MissingError) return grid.addError(row, column, value);
  const parsed = parseNumber(kind, value);
  if (!Number.isNaN(parsed)) grid.add(row, column, kind as CellKind, parsed);
  else if (number !== null && kind !== Kind.Text) grid.add(row, column, CellKind.Number, number);
  else grid.addText(row, column, value);
}

/** A path that only repeats its header is not stored. */
export const storedPath = (header: string, path: string): string | null => (path === header ? null : path);
