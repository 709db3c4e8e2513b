import type { StagedFile } from '@eparse/files';
import type { Encoder, OpenEncoder } from '@eparse/serializer/internal';
import { rowsOfRecords, rowsOfTable } from '../rows';
import { fillSheets, type SheetWriter } from './fill-sheets';
import { NewWorkbook } from './new-workbook';

/** A sheet for each table, or one for all records. */
function createEncoder(book: NewWorkbook): Encoder {
  let recordSheet: SheetWriter | undefined;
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
  const { default: library } = await import('exceljs');
  return (warn) => createEncoder(new NewWorkbook(library, file, warn));
}
