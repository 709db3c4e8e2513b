import { EparseError } from '@eparse/core';
import type { Row, Warn } from '@eparse/serializer';
import { type Batch, type Rows, writeLines } from '../rows';
import type { CellXml } from './cell-xml';

export const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;
const MEASURED_ROWS = 200;
const [NARROWEST, WIDEST] = [10, 60];

export interface Sheet {
  name: string;
  /** Counted from 1. */
  lastRow: number;
  /** Takes whole rows of XML. */
  write(xml: string): Promise<void>;
}

export interface Book {
  cells: CellXml;
  warn: Warn;
  /** Adds a sheet with a frozen header, under a free name that is near `name`. */
  addSheet(name: string, columns: readonly string[], widths: number[]): Sheet;
}

/** Excel shows a date or a number that is too wide for its column as `###`. */
function widthsOf(columns: readonly string[], batch: Batch | undefined): number[] {
  const lengths = columns.map((name) => name.length);
  for (let index = 0; batch && index < Math.min(batch.length, MEASURED_ROWS); index++) {
    const row = batch.read(index);
    lengths.forEach((length, column) => (lengths[column] = Math.max(length, String(row.value(column) ?? '').length)));
  }
  return lengths.map((length) => Math.min(WIDEST, Math.max(NARROWEST, length + 2)));
}

const startSheet = (book: Book, { name, columns }: Rows, batch?: Batch): Sheet =>
  book.addSheet(name, columns, widthsOf(columns, batch));

const slice = (batch: Batch, from: number, length = batch.length - from): Batch => ({
  length: Math.min(length, batch.length - from),
  read: (index) => batch.read(from + index),
});

/** Writes rows under those of `sheet`, or on a new sheet, and on further ones as each fills. Resolves to the last. */
export async function fillSheets(book: Book, rows: Rows, sheet?: Sheet): Promise<Sheet> {
  const name = JSON.stringify(rows.name);
  if (rows.columns.length > MOST_COLUMNS) {
    const reason = `${name} has ${rows.columns.length} columns, and Excel holds ${MOST_COLUMNS}. Choose another format.`;
    throw new EparseError('limit', reason);
  }
  for await (let batch of rows.batches) {
    while (batch.length > 0) {
      if (!sheet || sheet.lastRow >= MOST_ROWS) {
        const isContinued = sheet !== undefined;
        sheet = startSheet(book, rows, batch);
        const message = `${name} passes Excel's ${MOST_ROWS} rows, and continues on the sheet ${JSON.stringify(sheet.name)}.`;
        if (isContinued) book.warn({ code: 'sheet-continued', message });
      }
      const [open, part] = [sheet, slice(batch, 0, MOST_ROWS - sheet.lastRow)];
      const lineOf = (row: Row): string => book.cells.row(row, ++open.lastRow);
      await writeLines([part], lineOf, (xml) => open.write(xml));
      batch = slice(batch, part.length);
    }
  }
  return sheet ?? startSheet(book, rows);
}
