import { shapeTable, type Table } from '@eparse/core';
import { Axis, isGap } from './axis';
import { clipText, clipValue } from './clip';
import type { CleanForm, Shape } from './types';

/** Of more rows or columns than these together, the middle is left out. */
const HEAD = 40;
const TAIL = 10;

export const inShape = (table: Table, shape: Shape): Table =>
  shape === 'asFound' ? table : shapeTable(table, { [shape]: true });

export function cleanForm(table: Table): CleanForm {
  const rowCount = table.height - table.headerRows;
  const columns = Axis.ends(table.width, HEAD, TAIL).slots;
  const reader = table.reader();
  const rowRoles: CleanForm['rowRoles'] = {};
  const rows = Axis.ends(rowCount, HEAD, TAIL).slots.map((slot, index) => {
    if (isGap(slot)) return slot;
    const role = table.rowRole(table.headerRows + slot);
    if (role !== 'data') rowRoles[index] = role;
    reader.read(table.headerRows + slot);
    return columns.map((column) => (isGap(column) ? null : clipValue(reader.value(column))));
  });
  return {
    columns: columns.map((slot) => {
      if (isGap(slot)) return slot;
      const { name, type, role, unit } = table.columns[slot]!;
      return { name: clipText(name), type, role, unit };
    }),
    rows,
    rowRoles,
    rowCount,
  };
}
