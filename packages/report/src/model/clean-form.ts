import { FACT_FIELDS, FactReader, shapeTable, type Table } from '@eparse/core/internal';
import { Axis, isGap } from './axis';
import { clipText, clipValue } from './clip';
import type { CleanColumn, CleanForm, Shape } from './types';

/** Of more rows or columns than these together, the middle is left out. */
const HEAD = 40;
const TAIL = 10;

export const inShape = (table: Table, shape: Exclude<Shape, 'facts'>): Table =>
  shape === 'asFound' ? table : shapeTable(table, { [shape]: true });

function tableForm(table: Table): CleanForm {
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

/** Without making an object for each. */
export function countFacts({ data, headerRows, height }: Table): number {
  const reader = new FactReader(data);
  let count = reader.fieldFacts().length;
  for (let row = headerRows; row < height; row++) for (const isFact of reader.read(row).isFact) count += isFact;
  return count;
}

const FACT_TYPES: Record<string, CleanColumn['type']> = { value: 'number', scale: 'number', hidden: 'boolean' };

function factsForm(table: Table): CleanForm {
  const form: CleanForm = {
    columns: FACT_FIELDS.map((name) => ({ name, type: FACT_TYPES[name] ?? 'text', role: 'data', unit: null })),
    rows: [],
    rowRoles: {},
    rowCount: countFacts(table),
  };
  const shown = HEAD + TAIL;
  for (const fact of new FactReader(table.data))
    if (form.rows.push(FACT_FIELDS.map((name) => clipValue(fact[name]))) === shown) break;
  if (form.rowCount > shown) form.rows.push({ first: shown, skipped: form.rowCount - shown });
  return form;
}

/** Only the rows that are shown are worked out. */
export const cleanForm = (table: Table, shape: Shape): CleanForm =>
  shape === 'facts' ? factsForm(table) : tableForm(inShape(table, shape));
