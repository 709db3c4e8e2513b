import type { Table } from '@eparse/core';

/** The text by which a rule's `roles` can name a row: its last label, or else its first cell. A number is no such text. */
export function findRowLabel(table: Table, row: number): string | undefined {
  const values = table.reader().read(row).values();
  const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';
  const label = values.slice(0, table.headerColumns).findLast(isText) ?? values.find((value) => value !== null);
  return isText(label) ? label.trim().replace(/\s+/g, ' ') : undefined;
}
