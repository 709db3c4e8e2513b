import {
  type Area,
  contains,
  enclose,
  formatAddress,
  formatArea,
  overlaps,
  parseArea,
  type Position,
  type Span,
} from '@eparse/workbook/internal';

export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

export type Axis = 'rows' | 'columns';

export const WHOLE_SHEET: Area = { top: 0, left: 0, bottom: MAX_ROWS - 1, right: MAX_COLUMNS - 1 };

export const otherAxis = (axis: Axis): Axis => (axis === 'rows' ? 'columns' : 'rows');

export const spanAlong = (area: Area, axis: Axis): Span =>
  axis === 'rows' ? { first: area.top, last: area.bottom } : { first: area.left, last: area.right };

export const withSpan = (area: Area, axis: Axis, { first, last }: Span): Area =>
  axis === 'rows' ? { ...area, top: first, bottom: last } : { ...area, left: first, right: last };

export const cellArea = (row: number, column: number): Area => ({ top: row, left: column, bottom: row, right: column });

export const topLeft = ({ top, left }: Area): Position => ({ row: top, column: left });

export const isSingleCell = ({ top, left, bottom, right }: Area): boolean => top === bottom && left === right;

export const containsCell = (area: Area, row: number, column: number): boolean =>
  row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;

export const sameArea = (a: Area, b: Area): boolean => contains(a, b) && contains(b, a);

export function intersect(a: Area, b: Area): Area | undefined {
  if (!overlaps(a, b)) return undefined;
  return {
    top: Math.max(a.top, b.top),
    left: Math.max(a.left, b.left),
    bottom: Math.min(a.bottom, b.bottom),
    right: Math.min(a.right, b.right),
  };
}

export const offsetArea = ({ top, left, bottom, right }: Area, rows: number, columns: number): Area => ({
  top: top + rows,
  left: left + columns,
  bottom: bottom + rows,
  right: right + columns,
});

/** What is left of `area` without `hole`, as up to four areas. */
export function subtract(area: Area, hole: Area): Area[] {
  const shared = intersect(area, hole);
  if (!shared) return [area];
  return [
    { ...area, bottom: shared.top - 1 },
    { ...shared, left: area.left, right: shared.left - 1 },
    { ...shared, left: shared.right + 1, right: area.right },
    { ...area, top: shared.bottom + 1 },
  ].filter(({ top, left, bottom, right }) => top <= bottom && left <= right);
}

/** Joins each area to the one before it, where the two make a rectangle. */
export function joinNeighbours(areas: Area[]): Area[] {
  const joined: Area[] = [];
  for (let area of areas) {
    while (joined.length > 0 && areNeighbours(joined.at(-1)!, area)) area = enclose(joined.pop()!, area);
    joined.push(area);
  }
  return joined;
}

const areNeighbours = (a: Area, b: Area): boolean =>
  (a.left === b.left && a.right === b.right && (a.bottom + 1 === b.top || b.bottom + 1 === a.top)) ||
  (a.top === b.top && a.bottom === b.bottom && (a.right + 1 === b.left || b.right + 1 === a.left));

/** Reads a `ref` attribute. Whole rows and columns end at the sheet's edge. */
export function parseRef(ref: string | undefined): Area | undefined {
  const area = parseArea(ref ?? '');
  return area && intersect(area, WHOLE_SHEET);
}

/** Reads a `sqref`: ranges with spaces between them. */
export const parseRefList = (refs: string): Area[] => refs.split(/[\s,]+/).flatMap((ref) => parseRef(ref) ?? []);

export const formatRef = (area: Area): string =>
  isSingleCell(area) ? formatAddress(area.top, area.left) : formatArea(area);

export const formatRefList = (areas: Area[]): string => areas.map(formatRef).join(' ');
