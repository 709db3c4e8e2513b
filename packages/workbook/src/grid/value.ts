import { CellKind, type Grid, holdsText, textOf } from './grid';

/** A cell as JSON holds it. Dates, times and durations are ISO text, and an error is its text. */
export type Value = number | string | boolean | null;

export const DAY = 86_400_000;

const TWO_DIGITS = Array.from({ length: 100 }, (_, number) => String(number).padStart(2, '0'));

/** `09:30:00`, `36:30:00.250` or `-01:00:00`. */
function formatClock(milliseconds: number): string {
  if (milliseconds < 0) return `-${formatClock(-milliseconds)}`;
  const seconds = Math.floor(milliseconds / 1000);
  const hours = Math.floor(seconds / 3600);
  const clock = `${TWO_DIGITS[hours] ?? hours}:${TWO_DIGITS[Math.floor(seconds / 60) % 60]}:${TWO_DIGITS[seconds % 60]}`;
  const fraction = milliseconds % 1000;
  return fraction === 0 ? clock : `${clock}.${String(fraction).padStart(3, '0')}`;
}

/** `toISOString` takes several times as long, so it is kept for the years that have no four digits. */
function formatDay(day: number): string {
  const date = new Date(day * DAY);
  const year = date.getUTCFullYear();
  if (!(year >= 1000 && year <= 9999)) return date.toISOString().slice(0, -'T00:00:00.000Z'.length);
  return `${year}-${TWO_DIGITS[date.getUTCMonth() + 1]}-${TWO_DIGITS[date.getUTCDate()]}`;
}

function formatDate(milliseconds: number): string {
  const day = Math.floor(milliseconds / DAY);
  const time = milliseconds - day * DAY;
  return time === 0 ? formatDay(day) : `${formatDay(day)}T${formatClock(time)}`;
}

/** The JSON value of a cell that is given as its kind, its number and, for a text or an error, its text. */
export function toValue(kind: number, number: number, text: string): Value {
  switch (kind) {
    case CellKind.Blank:
      return null;
    case CellKind.Number:
      return number;
    case CellKind.Boolean:
      return number !== 0;
    case CellKind.Date:
      return formatDate(number);
    case CellKind.Time:
    case CellKind.Duration:
      return formatClock(number);
    default:
      return text;
  }
}

/** The JSON value of a grid's cell; null for the blank cell -1. */
export function valueOf(grid: Grid, cell: number): Value {
  if (cell < 0) return null;
  const kind = grid.kinds[cell]!;
  return holdsText(kind) ? textOf(grid, cell) : toValue(kind, grid.values[cell]!, '');
}
