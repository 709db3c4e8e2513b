/** The roles of rows that hold values come first. */
export const ROW_ROLES = ['data', 'detail', 'total', 'section', 'header', 'blank'] as const;

/**
 * A `total` sums up other rows, wherever it stands. A `detail` is a part of another row: "of which barley".
 * A `section` is a label or banner over the rows below it. A `header` is the header, or the header again.
 */
export type RowRole = (typeof ROW_ROLES)[number];

/** The indexes of `ROW_ROLES`. */
export const RowRoleCode = { Data: 0, Detail: 1, Total: 2, Section: 3, Header: 4, Blank: 5 } as const;

/** A `total` adds up the columns beside it. */
export type ColumnRole = 'label' | 'data' | 'total' | 'blank';

/** A value in a total row is a `total`. One in a total column of a data row is a `cross-total`. */
export type CellRole = 'header' | 'label' | 'data' | 'detail' | 'total' | 'cross-total' | 'blank';

/** The role of a cell that is not blank. It follows from those of its row and column alone. */
export function filledCellRole(row: RowRole, column: ColumnRole): CellRole {
  if (row === 'header') return 'header';
  if (row === 'section' || column === 'label') return 'label';
  if (row === 'blank' || column === 'blank') return 'blank';
  if (row !== 'data') return row;
  return column === 'total' ? 'cross-total' : 'data';
}
