// An open range may read a few rows that were cut off a table, such as a signature. They must not count as data.
import { type Table, type TableRule, toRoleKey } from '@eparse/core/internal';
import { findRowLabel } from '../corrections/row-label';

/**
 * The roles that keep the rows under the sheet's row `bottom` out of the data. Undefined if there are none that do:
 * roles go by labels, so each such row needs a label that no row above has.
 */
export function findFooterRoles(table: Table, bottom: number): TableRule['roles'] {
  const reader = table.reader();
  const readTexts = (row: number): string[] =>
    reader
      .read(row)
      .values()
      .filter((value) => typeof value === 'string');

  const labels: string[] = [];
  let row = table.height - 1;
  for (; row >= table.headerRows && table.sheetRow(row) > bottom; row--) {
    if (table.rowRole(row) !== 'data') continue;
    const label = findRowLabel(table, row);
    if (label === undefined) return undefined;
    labels.unshift(label);
  }
  const keys = new Set(labels.map(toRoleKey));
  for (; keys.size > 0 && row >= table.headerRows; row--)
    if (readTexts(row).some((text) => keys.has(toRoleKey(text)))) return undefined;
  return Object.fromEntries(labels.map((label) => [label, 'blank']));
}
