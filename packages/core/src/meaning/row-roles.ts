import type { TableCells } from '../table/data';
import { ROW_ROLES, type RowRole, RowRoleCode } from '../table/roles';
import { RowReader } from '../table/row-reader';
import { isBlankFrom } from './labels/entries';
import { labelOf } from './labels/label';

const MAX_ROWS = 10_000;

/** The roles that a row's own label tells. `given` has roles by label, and comes first. */
export function findRowRoles(table: TableCells, given: Readonly<Record<string, RowRole>> = {}): Uint8Array {
  const codes = new Uint8Array(table.area.bottom - table.area.top + 1).fill(RowRoleCode.Header, 0, table.headerRows);
  const reader = new RowReader(table);
  for (let row = table.headerRows; row < Math.min(codes.length, MAX_ROWS); row++) {
    const label = labelOf(reader.read(row).value(0));
    if (Object.hasOwn(given, label)) codes[row] = ROW_ROLES.indexOf(given[label]!);
    else if (isBlankFrom(reader, 0)) codes[row] = RowRoleCode.Blank;
    else if (table.headerColumns > 0 && isBlankFrom(reader, 1)) codes[row] = RowRoleCode.Section;
    else if (/^total$/i.test(label)) codes[row] = RowRoleCode.Total;
  }
  return codes;
}
