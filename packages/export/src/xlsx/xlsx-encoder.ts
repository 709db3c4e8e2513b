import type { Encoder, OpenEncoder } from '@eparse/serializer';
import type { StagedFile } from '../files/staged-file';
import { rowsOfRecords, rowsOfTable } from '../rows';
import { fillSheets, type Sheet } from './fill-sheets';
import { StreamedBook } from './streamed-book';

/** A sheet for each table, or one for all records. */
function encoderOf(book: StreamedBook): Encoder {
  let recordSheet: Sheet | undefined;
  return {
    async table(table) {
      await fillSheets(book, rowsOfTable(table));
    },
    async records(batches, fields) {
      recordSheet = await fillSheets(book, rowsOfRecords(batches, fields), recordSheet);
    },
    finish: () => book.finish(),
    abort: () => book.abort(),
  };
}

export async function loadXlsx(file: StagedFile): Promise<OpenEncoder> {
  const { stream } = await import('exceljs');
  return (warn) => encoderOf(new StreamedBook(stream.xlsx.WorkbookWriter, file, warn));
}
