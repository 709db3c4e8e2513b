import type { Column, TableSummary } from '@eparse/core';
import { clip, clipList, compact } from './answer';

const MAX_NOTES = 10;
const MAX_FIELDS = 20;

/** Where a table stands, and what it is about. */
export function describeTable(table: TableSummary): Record<string, unknown> {
  const { file, sheet, range, name, title, unit, fields = {}, doubts = [] } = table;
  return compact({
    file,
    sheet,
    range,
    title: clip(title),
    name: name === title ? null : clip(name),
    unit: clip(unit),
    fields: Object.fromEntries(
      Object.entries(fields)
        .slice(0, MAX_FIELDS)
        .map(([label, value]) => [clip(label), clip(value)]),
    ),
    doubts: doubts.map(({ code, message }) => `${code}: ${clip(message)}`),
  });
}

export const describeNotes = ({ notes }: TableSummary): string[] => clipList(notes, MAX_NOTES);

/** The usual role, `data`, is left out. */
export const describeColumn = ({ name, type, role, unit }: Column): Record<string, unknown> =>
  compact({ name: clip(name), type, role: role === 'data' ? null : role, unit: clip(unit) });
