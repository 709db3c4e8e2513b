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

/** Whether two areas share a cell. */
export const overlaps = (a: Area, b: Area): boolean =>
  a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;

export const contains = (outer: Area, inner: Area): boolean =>
  outer.top <= inner.top && outer.left <= inner.left && outer.bottom >= inner.bottom && outer.right >= inner.right;

/** The smallest area that holds both. */
export const enclose = (a: Area, b: Area): Area => ({
  top: Math.min(a.top, b.top),
  left: Math.min(a.left, b.left),
  bottom: Math.max(a.bottom, b.bottom),
  right: Math.max(a.right, b.right),
});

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

const AREA = /^\s*\$?([A-Z]{1,3})?\$?([1-9]\d{0,8})?(?:(:)\$?([A-Z]{1,3})?\$?([1-9]\d{0,8})?)?\s*$/i;

function parseColumn(letters: string): number {
  let number = 0;
  // The low five bits of a letter, in either case, count from 1.
  for (let at = 0; at < letters.length; at++) number = number * 26 + (letters.charCodeAt(at) & 0x1f);
  return number - 1;
}

/** Reads `B2`, `B2:F40`, `$B$2:$F$40`, `B:F` or `2:40`. An edge that is left open becomes 0 or `LAST_INDEX`. */
export function parseArea(text: string): Area | undefined {
  const match = AREA.exec(text);
  if (!match) return undefined;
  const { 1: letters, 2: digits, 3: colon } = match;
  const lastLetters = colon ? match[4] : letters;
  const lastDigits = colon ? match[5] : digits;
  if (colon ? !(letters ?? digits) || !(lastLetters ?? lastDigits) : !letters || !digits) return undefined;
  const top = digits ? Number(digits) - 1 : 0;
  const left = letters ? parseColumn(letters) : 0;
  const bottom = lastDigits ? Number(lastDigits) - 1 : LAST_INDEX;
  const right = lastLetters ? parseColumn(lastLetters) : LAST_INDEX;
  return {
    top: Math.min(top, bottom),
    left: Math.min(left, right),
    bottom: Math.max(top, bottom),
    right: Math.max(left, right),
  };
}
