/**
 * A row's role is stored as its index in this list, so the order never changes.
 * @internal
 */
export const ROW_ROLES = ['data', 'total', 'section', 'header', 'blank'] as const;

/**
 * A `total` sums up other rows, wherever it stands. A `section` is a label or banner over the rows below it.
 * A `header` is the header, or the header again.
 */
export type RowRole = (typeof ROW_ROLES)[number];

/** @internal The indexes of `ROW_ROLES`. */
export const RowRoleCode = { Data: 0, Total: 1, Section: 2, Header: 3, Blank: 4 } as const;

/** A `total` adds up the columns beside it. */
export type ColumnRole = 'label' | 'data' | 'total' | 'blank';

/** A value in a total row is a `total`. One in a total column of a data row is a `cross-total`. */
export type CellRole = 'header' | 'label' | 'data' | 'total' | 'cross-total' | 'blank';

/**
 * The role of a cell that is not blank. It follows from those of its row and column alone.
 * @internal
 */
export function filledCellRole(row: RowRole, column: ColumnRole): CellRole {
  if (row === 'header') return 'header';
  if (row === 'section' || column === 'label') return 'label';
  if (row === 'blank' || column === 'blank') return 'blank';
  if (row === 'total') return 'total';
  return column === 'total' ? 'cross-total' : 'data';
}
