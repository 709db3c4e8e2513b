/** A cell's place, counted from 0. */
export interface Position {
  row: number;
  column: number;
}

/** A rectangle of cells, counted from 0, with all four edges included. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Compares in reading order. */
export const byPosition = (a: Position, b: Position): number => a.row - b.row || a.column - b.column;

/** Finds the item at a position, in a list that is in reading order. */
export function findAt<T extends Position>(items: readonly T[], row: number, column: number): T | undefined {
  for (let low = 0, high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    const item = items[middle]!;
    const order = item.row - row || item.column - column;
    if (order === 0) return item;
    if (order < 0) low = middle + 1;
    else high = middle;
  }
  return undefined;
}

export function columnLetters(column: number): string {
  let letters = '';
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters;
}

export const formatAddress = (row: number, column: number): string => `${columnLetters(column)}${row + 1}`;

export const formatArea = ({ top, left, bottom, right }: Area): string =>
  `${formatAddress(top, left)}:${formatAddress(bottom, right)}`;

export const areaSize = ({ top, left, bottom, right }: Area): number => (bottom - top + 1) * (right - left + 1);

/** The furthest row or column that a grid can index. */
export const LAST_INDEX = 2 ** 31 - 2;

const CORNER = /^\$?([A-Za-z]{1,3})?\$?([1-9]\d{0,8})?$/;

function parseCorner(text: string): Partial<Position> | undefined {
  const [match, letters, digits] = CORNER.exec(text) ?? [];
  if (match === undefined || (!letters && !digits)) return undefined;
  return {
    row: digits ? Number(digits) - 1 : undefined,
    column: letters
      ? [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1
      : undefined,
  };
}

/** Reads `B2`, `B2:F40`, `$B$2:$F$40`, `B:F` or `2:40`. An edge that is left open becomes 0 or `LAST_INDEX`. */
export function parseArea(text: string): Area | undefined {
  const corners = text.trim().split(':').map(parseCorner);
  const [first, last] = [corners[0], corners.at(-1)];
  if (!first || !last || corners.length > 2) return undefined;
  if (corners.length === 1 && (first.row === undefined || first.column === undefined)) return undefined;
  const rows = [first.row ?? 0, last.row ?? LAST_INDEX];
  const columns = [first.column ?? 0, last.column ?? LAST_INDEX];
  return { top: Math.min(...rows), left: Math.min(...columns), bottom: Math.max(...rows), right: Math.max(...columns) };
}
