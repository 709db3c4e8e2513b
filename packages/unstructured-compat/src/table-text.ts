import type { Table } from '@eparse/core';
import { tableDigest } from '@eparse/serializer';
import { markdownTable } from './markdown-table';
import { oneLine } from './table-lines';
import type { ElementOptions } from './options';

export const DEFAULT_MAX_ROWS = 75;
const DEFAULT_MAX_COLUMNS = 20;
const DEFAULT_MAX_NAMES = 100;
/** A longer cell pushes its own row aside, so that one paragraph does not pad every row. */
const MAX_COLUMN_WIDTH = 40;

/** A line a filled row, with tabs between its cells. */
function plainText(table: Table): string {
  const reader = table.reader();
  const lines: string[] = [];
  for (let row = 0; row < table.height; row++) {
    const line = reader.read(row).values().map(oneLine).join('\t').trimEnd();
    if (line !== '') lines.push(line);
  }
  return lines.join('\n');
}

function cutNotice(rows: number, columns: number): string[] {
  const parts = [rows > 0 && `${rows} more row(s)`, columns > 0 && `${columns} more column(s)`].filter(Boolean);
  return parts.length > 0 ? [`[${parts.join(' and ')}]`] : [];
}

/** The table's top left in aligned columns, then a line that says what was cut. */
function laidOut(table: Table, options: ElementOptions): string {
  const { eparseMaxRows = DEFAULT_MAX_ROWS, eparseMaxCols = DEFAULT_MAX_COLUMNS } = options;
  const reader = table.reader();
  const columns = table.columns.slice(0, eparseMaxCols);
  const rows = Array.from({ length: Math.min(table.height, eparseMaxRows) }, (_, row) => {
    reader.read(row);
    return columns.map((_, column) => oneLine(reader.value(column)));
  });
  const aligners = columns.map(({ type }, column) => {
    const longest = rows.reduce((most, cells) => Math.max(most, cells[column]!.length), 0);
    const width = Math.min(longest, MAX_COLUMN_WIDTH);
    return (text: string) => (type === 'number' ? text.padStart(width) : text.padEnd(width));
  });
  const lines = rows.map((cells) =>
    cells
      .map((text, column) => aligners[column]!(text))
      .join('  ')
      .trimEnd(),
  );
  return [...lines, ...cutNotice(table.height - rows.length, table.width - columns.length)].join('\n');
}

const digestTable = (table: Table, { eparseMaxNames }: ElementOptions): string =>
  tableDigest(table, { maxNames: eparseMaxNames ?? (table.data.corner !== null ? Infinity : DEFAULT_MAX_NAMES) });

/** A `Table` element's text. */
export function tableText(table: Table, options: ElementOptions): string {
  switch (options.eparseMode ?? 'unstructured') {
    case 'unstructured':
      return plainText(table);
    case 'eparse':
      return laidOut(table, options);
    case 'markdown':
      return markdownTable(table);
    case 'digest':
      return digestTable(table, options);
    case 'table-digest':
      return [
        `${table.name} is a spreadsheet table. This is the head of the table:`,
        laidOut(table, options),
        `Summary: ${digestTable(table, options)}.`,
      ].join('\n');
  }
}
