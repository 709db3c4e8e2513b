import { CellKind, toValue } from '@eparse/workbook/internal';

const DAY = 86_400_000;

function pythonNumber(number: number): string {
  const size = Math.abs(number);
  if (size > Number.MAX_SAFE_INTEGER) return BigInt(number).toString();
  // `String` gives the same text, but is slower over many numbers, since V8 caches each of its results.
  if (size >= 1e-4 || size === 0) return JSON.stringify(number);
  return number.toExponential().replace(/e-(\d)$/, 'e-0$1');
}

/** Python prints a fraction of a second in microseconds. */
function pythonClock(milliseconds: number): string {
  const clock = toValue(CellKind.Time, milliseconds, '') as string;
  return milliseconds % 1000 === 0 ? clock : `${clock}000`;
}

/** `0:05:00`, `1 day, 12:30:00` or `-1 day, 23:00:00`. */
function pythonDuration(milliseconds: number): string {
  const days = Math.floor(milliseconds / DAY);
  const clock = pythonClock(milliseconds - days * DAY).replace(/^0/, '');
  return days === 0 ? clock : `${days} ${Math.abs(days) === 1 ? 'day' : 'days'}, ${clock}`;
}

/** A cell as Python prints it: `5`, `6.8e-05`, `True`, `2024-03-01 00:00:00`, and `nan` for a blank. */
export function pythonValue(kind: number, number: number, text: string): string {
  switch (kind) {
    case CellKind.Blank:
      return 'nan';
    case CellKind.Number:
      return pythonNumber(number);
    case CellKind.Boolean:
      return number === 0 ? 'False' : 'True';
    case CellKind.Date: {
      const midnight = Math.floor(number / DAY) * DAY;
      const date = toValue(kind, midnight, '') as string;
      return number === midnight ? `${date} 00:00:00` : `${date} ${pythonClock(number - midnight)}`;
    }
    case CellKind.Time:
      return pythonClock(number);
    case CellKind.Duration:
      return pythonDuration(number);
    default:
      return text;
  }
}
