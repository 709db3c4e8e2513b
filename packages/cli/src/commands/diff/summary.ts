import { type Change, scaledValue } from '@eparse/series/internal';
import { counted } from '../../terminal/wording';

export const SUMMARY_FIELDS = ['change', 'what', 'period', 'old', 'new', 'where'] as const;

type SummaryLine = Record<(typeof SUMMARY_FIELDS)[number], Change['new']>;

const labelOf = (...labels: (string | null)[]): string => labels.filter(Boolean).join(' / ');

/** 2,563 thousand reads as 2.563 beside a figure in millions. */
const oldInNewScale = ({ old, scale, old_scale }: Change): Change['old'] =>
  typeof old === 'number' && scale && old_scale ? scaledValue({ value: old, scale: old_scale / scale }) : old;

function nameOfWhole({ whole, table, period, row_label, column_label }: Change): string | null {
  return whole && { table, period, row: row_label, column: column_label }[whole];
}

/** The changes as a person reads them: a whole new or lost table, period, row or column is one line. */
export function summarize(changes: readonly Change[]): SummaryLine[] {
  const groups = new Map<unknown, Change[]>();
  for (const change of changes) {
    const { whole, sheet, old_sheet, table } = change;
    const key = whole ? JSON.stringify([change.change, whole, sheet ?? old_sheet, table, nameOfWhole(change)]) : change;
    if (!groups.get(key)?.push(change)) groups.set(key, [change]);
  }
  return Array.from(groups.values(), (group) => {
    const first = group[0]!;
    const { change, whole, period } = first;
    const where = first.cell === null ? `${first.old_sheet}!${first.old_cell} (old)` : `${first.sheet}!${first.cell}`;
    if (!whole)
      return {
        change,
        what: labelOf(first.row_label, first.column_label),
        period,
        old: oldInNewScale(first),
        new: first.new,
        where,
      };
    const name = whole === 'period' ? '' : nameOfWhole(first);
    const what = `${[whole, name].filter(Boolean).join(' ')} (${counted(group.length, 'cell')})`;
    return { change, what, period: whole === 'period' ? period : null, old: null, new: null, where };
  });
}
