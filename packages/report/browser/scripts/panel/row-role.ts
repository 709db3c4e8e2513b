// Sets the role of the open table's row that has the grid's cursor.
import type { RowRole } from '@eparse/core';
import type { Position } from '@eparse/workbook';
import { findRowLabel } from '../../corrections/row-label';
import { changeTable } from '../corrections';
import { input, part } from '../dom';
import { notify } from '../notice';
import { currentRoute, sheetAt } from '../route';

let cursor: Position | undefined;

/** `line` is the sheet's row, or its column for a table on its side. Undefined outside the open table's body. */
function findCursorRow(): { line: number; role: RowRole } | undefined {
  const route = currentRoute();
  const table = sheetAt(route)?.tables[route.table ?? -1];
  if (!table || !cursor) return undefined;
  const [line, across] = table.transposed ? [cursor.column, cursor.row] : [cursor.row, cursor.column];
  const row = table.rows[line];
  return row && !row.isHeader && table.columns[across] ? { line, role: row.role } : undefined;
}

export function showRowRole(position = cursor): void {
  cursor = position;
  const row = findCursorRow();
  input('row-role').disabled = !row;
  input('row-role').value = row?.role ?? '';
}

function setRowRole(role: RowRole): void {
  const [route, { line }] = [currentRoute(), findCursorRow()!];
  const sheet = sheetAt(route)!;
  const plan = sheet.plans[route.table!]!;
  const table = sheet.read(plan, { shape: 'asFound', formatted: false });
  let row = table.headerRows;
  while (row < table.height && table.sheetRow(row) !== line) row++;
  const label = row < table.height ? findRowLabel(table, row) : undefined;
  if (label === undefined) {
    notify('A rule knows a row by the text of its label, and this row has none.');
    return showRowRole();
  }
  changeTable({ roles: { ...sheet.givenRoles(plan), [label]: role } });
  notify(`Each row of this table that is labelled “${label}” now has the role ${role}.`);
}

export function toggleTotal(): void {
  const row = findCursorRow();
  if (row) setRowRole(row.role === 'total' ? 'data' : 'total');
}

export function startRowRole(): void {
  part('row-role').addEventListener('change', () => setRowRole(input('row-role').value as RowRole));
}
