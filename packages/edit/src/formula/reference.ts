import { type Area, columnLetters } from '@eparse/workbook/internal';
import { MAX_COLUMNS, MAX_ROWS } from '../areas';
import type { ReferenceUse } from '../changes/change';

/** A formula's reference to cells. */
export interface Reference extends ReferenceUse {
  /** As it is spelled, until it changes. */
  text: string | undefined;
  /** `Sales!`, or empty. */
  prefix: string;
  /** The sheet that the prefix names, in lower case; `jan:mar` for several. */
  sheetKey: string | undefined;
  /** What stands between its corners: `:`, a trimming `.:.`, or `:Sales!`. Undefined for one cell. */
  separator: string | undefined;
  /** Undefined once its cells are gone. */
  area: Area | undefined;
  /** `A:B` names no rows, and `1:2` no columns. */
  hasRows: boolean;
  hasColumns: boolean;
}

export const REF_ERROR = '#REF!';

export function formatReference(reference: Reference): string {
  const { text, prefix, separator, area, fixed, hasRows, hasColumns } = reference;
  if (text !== undefined) return text;
  // LibreOffice cannot read `'My data'!#REF!`, and Excel takes the bare error as well.
  if (!area) return prefix.startsWith("'") ? REF_ERROR : prefix + REF_ERROR;
  const corner = (row: 'top' | 'bottom', column: 'left' | 'right'): string =>
    (hasColumns ? (fixed[column] ? '$' : '') + columnLetters(area[column]) : '') +
    (hasRows ? (fixed[row] ? '$' : '') + String(area[row] + 1) : '');
  const isCell = separator === undefined && area.top === area.bottom && area.left === area.right;
  return prefix + corner('top', 'left') + (isCell ? '' : (separator ?? ':') + corner('bottom', 'right'));
}

export const withArea = (reference: Reference, area: Area | undefined): Reference => ({
  ...reference,
  text: undefined,
  area,
});

/** The reference as a formula holds it that is copied so many rows down and columns to the right. */
export function copyReference(reference: Reference, rows: number, columns: number): Reference {
  const { area, hasRows, hasColumns } = reference;
  if (!area) return reference;
  const fixed = { ...reference.fixed };
  // Excel stores "the row above" for row 1 as the sheet's last row, so copies wrap around.
  const row = (edge: 'top' | 'bottom'): number =>
    fixed[edge] || !hasRows ? area[edge] : (area[edge] + rows + MAX_ROWS) % MAX_ROWS;
  const column = (edge: 'left' | 'right'): number =>
    fixed[edge] || !hasColumns ? area[edge] : (area[edge] + columns + MAX_COLUMNS) % MAX_COLUMNS;
  const copy = { top: row('top'), left: column('left'), bottom: row('bottom'), right: column('right') };
  for (const [first, last] of [
    ['top', 'bottom'],
    ['left', 'right'],
  ] as const) {
    if (copy[first] <= copy[last] || fixed[first] === fixed[last]) continue;
    // A relative edge has passed a fixed one.
    [copy[first], copy[last], fixed[first], fixed[last]] = [copy[last], copy[first], fixed[last], fixed[first]];
  }
  return { ...reference, text: undefined, area: copy, fixed };
}
