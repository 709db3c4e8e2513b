import type { Table } from '@eparse/core';
import { RecordRow, type Row } from '@eparse/serializer/internal';

export interface Batch {
  length: number;
  read(index: number): Row;
}

/** The body of a table or a list of records, in the one form that encoders read. */
export interface Rows {
  name: string;
  columns: readonly string[];
  /** Whether they come from a hidden sheet. */
  hidden?: boolean;
  /** The file, sheet and range of a table. */
  source?: (string | null)[];
  batches: Iterable<Batch> | AsyncIterable<Batch>;
}

export function toBodyBatch(table: Table): Batch {
  const reader = table.reader();
  return { length: table.height - table.headerRows, read: (index) => reader.read(table.headerRows + index) };
}

export const rowsOfTable = (table: Table): Rows => ({
  name: table.name,
  hidden: table.hidden,
  source: [table.file, table.sheet, table.range],
  columns: table.columns.map(({ name }) => name),
  batches: [toBodyBatch(table)],
});

export function rowsOfRecords(records: AsyncIterable<object[]>, fields: readonly string[]): Rows {
  const row = new RecordRow(fields);
  async function* batches(): AsyncGenerator<Batch> {
    for await (const batch of records) yield { length: batch.length, read: (index) => row.read(batch[index]!) };
  }
  return { name: 'Records', columns: fields, batches: batches() };
}

const CHUNK_LENGTH = 1 << 16;

/** Spells each row as text, and writes that in chunks. */
export async function writeLines(
  batches: Rows['batches'],
  formatRow: (row: Row) => string,
  write: (text: string) => Promise<void>,
): Promise<void> {
  let chunk = '';
  for await (const batch of batches) {
    for (let index = 0; index < batch.length; index++) {
      chunk += formatRow(batch.read(index));
      if (chunk.length < CHUNK_LENGTH) continue;
      await write(chunk);
      chunk = '';
    }
  }
  if (chunk !== '') await write(chunk);
}
