import { EparseError } from '@eparse/core';
import { MAX_COLUMNS, MAX_ROWS } from '@eparse/edit/internal/writing';
import type { Warn } from '@eparse/serializer/internal';
import type { Batch, Rows } from '../rows';

const MEASURED_ROWS = 200;
const [MIN_WIDTH, MAX_WIDTH] = [10, 60];

export interface SheetWriter {
  name: string;
  /** How many more rows the sheet holds. */
  freeRows(): number;
  add(batch: Batch): Promise<void>;
}

export interface SheetLayout {
  /** Of each column, in characters. */
  widths: number[];
  hidden: boolean;
}

export interface BookWriter {
  warn: Warn;
  /** Adds a sheet with a header, under a free name that is near `name`. */
  addSheet(name: string, columns: readonly string[], layout: SheetLayout): Promise<SheetWriter>;
}

/** Excel shows a date or a number that is too wide for its column as `###`. */
function measureWidths(columns: readonly string[], batch: Batch | undefined): number[] {
  const lengths = columns.map((name) => name.length);
  for (let index = 0; batch && index < Math.min(batch.length, MEASURED_ROWS); index++) {
    const row = batch.read(index);
    lengths.forEach((length, column) => (lengths[column] = Math.max(length, String(row.value(column) ?? '').length)));
  }
  return lengths.map((length) => Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, length + 2)));
}

const startSheet = (book: BookWriter, { name, columns, hidden = false }: Rows, batch?: Batch): Promise<SheetWriter> =>
  book.addSheet(name, columns, { widths: measureWidths(columns, batch), hidden });

const slice = (batch: Batch, from: number, length = batch.length - from): Batch => ({
  length: Math.min(length, batch.length - from),
  read: (index) => batch.read(from + index),
});

/** Adds rows to `sheet`, or to a new sheet, and to further ones as each fills. Resolves to the last. */
export async function fillSheets(book: BookWriter, rows: Rows, sheet?: SheetWriter): Promise<SheetWriter> {
  const name = JSON.stringify(rows.name);
  if (rows.columns.length > MAX_COLUMNS) {
    const reason = `${name} has ${rows.columns.length} columns, and Excel holds ${MAX_COLUMNS}. Choose another format.`;
    throw new EparseError('limit', reason);
  }
  for await (let batch of rows.batches) {
    while (batch.length > 0) {
      if (!sheet || sheet.freeRows() === 0) {
        const isContinued = sheet !== undefined;
        sheet = await startSheet(book, rows, batch);
        const message = `${name} passes Excel's ${MAX_ROWS} rows, and continues on the sheet ${JSON.stringify(sheet.name)}.`;
        if (isContinued) book.warn({ code: 'sheet-continued', message });
      }
      const part = slice(batch, 0, sheet.freeRows());
      await sheet.add(part);
      batch = slice(batch, part.length);
    }
  }
  return sheet ?? startSheet(book, rows);
}
