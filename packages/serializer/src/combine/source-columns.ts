// The columns that say where a combined row came from. They have one value for each table.
import {
  CellKind,
  type Column,
  columnKey,
  type ColumnType,
  joinTypes,
  type Table,
  type Value,
} from '@eparse/core/internal';
import { findFreeName } from './unite-columns';

export interface TypedValue {
  kind: CellKind;
  number: number;
  text: string;
}

export interface SourceColumn {
  column: Column;
  /** The column's value for each table. */
  values: (TypedValue | undefined)[];
}

const SOURCES: Record<string, (table: Table) => Value> = {
  source_file: ({ file }) => file,
  source_sheet: ({ sheet }) => sheet,
  source_range: ({ range }) => range,
};

/** How `fields` spells a date. */
const ISO_DATE = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d{3})?)?$/;

const TYPES: Partial<Record<CellKind, ColumnType>> = {
  [CellKind.Number]: 'number',
  [CellKind.Text]: 'text',
  [CellKind.Boolean]: 'boolean',
  [CellKind.Date]: 'date',
};

function toTyped(value: Value | undefined): TypedValue | undefined {
  if (value === null || value === undefined || value === '') return undefined;
  if (typeof value === 'string') return { kind: CellKind.Text, number: 0, text: value };
  return { kind: typeof value === 'number' ? CellKind.Number : CellKind.Boolean, number: Number(value), text: '' };
}

function fieldToTyped(value: Value | undefined): TypedValue | undefined {
  if (typeof value !== 'string' || !ISO_DATE.test(value)) return toTyped(value);
  const time = Date.parse(value.includes('T') ? `${value}Z` : value);
  // JavaScript takes 2025-02-30 for a day in March.
  const isDate = !Number.isNaN(time) && new Date(time).toISOString().startsWith(value);
  return isDate ? { kind: CellKind.Date, number: time, text: '' } : toTyped(value);
}

function listFields(tables: readonly Table[]): Map<string, SourceColumn['values']> {
  const names = new Map<string, string>();
  const values = new Map<string, SourceColumn['values']>();
  tables.forEach(({ fields }, index) => {
    for (const [label, value] of Object.entries(fields)) {
      const name = names.get(columnKey(label)) ?? label;
      names.set(columnKey(label), name);
      if (!values.has(name)) values.set(name, []);
      values.get(name)![index] = fieldToTyped(value);
    }
  });
  return values;
}

/** The tables' fields, if they are wanted, then `source_file`, `source_sheet` and `source_range`. */
export function sourceColumns(tables: readonly Table[], others: Column[], withFields = false): SourceColumn[] {
  const taken = [...others];
  const describe = (wanted: string, values: SourceColumn['values'], emptyType: ColumnType): SourceColumn => {
    const name = findFreeName(wanted, taken);
    const type = values.reduce((joined, value) => (value ? joinTypes(joined, TYPES[value.kind]!) : joined), emptyType);
    taken.push({ name, path: [name], type, role: 'label', unit: null });
    return { column: taken.at(-1)!, values };
  };
  const sources = Object.entries(SOURCES).map(([name, read]) => describe(name, tables.map(read).map(toTyped), 'text'));
  const fields = withFields ? [...listFields(tables)].map(([name, values]) => describe(name, values, 'empty')) : [];
  return [...fields, ...sources];
}
