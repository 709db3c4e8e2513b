import type { Fact } from '@eparse/core';

/** One difference between two editions. */
export interface Change extends Pick<Fact, 'row_label' | 'column_label' | 'period'> {
  change: 'revised' | 'added' | 'removed' | 'renamed' | 'text';
  /** A figure as it is stored, a placeholder, a text or a label. Null on the side that does not have it. */
  old: number | string | null;
  new: number | string | null;
  sheet: string | null;
  cell: string | null;
  old_sheet: string | null;
  old_cell: string | null;
  /** The table's name. Null for text outside the tables. */
  table: string | null;
  /** As in a fact. */
  unit: string | null;
  scale: number | null;
  old_scale: number | null;
  /** For a cell that was added or removed with all of its table, period, row or column: which of those. */
  whole: 'table' | 'period' | 'row' | 'column' | null;
}

export const CHANGE_FIELDS: readonly (keyof Change)[] = [
  'change',
  'row_label',
  'column_label',
  'period',
  'old',
  'new',
  'sheet',
  'cell',
  'old_sheet',
  'old_cell',
  'table',
  'unit',
  'scale',
  'old_scale',
  'whole',
];

/** What a change needs to know of a cell. */
export type Side = Pick<Fact, 'sheet' | 'cell' | 'flag'> & Partial<Fact>;

const contentOf = (side: Side | undefined): Change['new'] => side?.value ?? side?.flag ?? null;

/** At least one of `before` and `now` is given. */
export function toChange(change: Change['change'], before: Side | undefined, now: Side | undefined): Change {
  const { row_label = '', column_label = '', period = null, table = null, unit = null } = (now ?? before)!;
  return {
    change,
    row_label,
    column_label,
    period,
    old: contentOf(before),
    new: contentOf(now),
    sheet: now?.sheet ?? null,
    cell: now?.cell ?? null,
    old_sheet: before?.sheet ?? null,
    old_cell: before?.cell ?? null,
    table,
    unit,
    scale: now?.scale ?? null,
    old_scale: before?.scale ?? null,
    whole: null,
  };
}
