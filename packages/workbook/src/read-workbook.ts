import { damaged, EparseError } from './errors';
import type { Workbook, WorkbookOptions } from './workbook';
import { WorkbookBuilder } from './workbook-builder';
import { readXlsx } from './xlsx/read-xlsx';
import { ZipArchive } from './zip/archive';

/** Reads a spreadsheet into grids. The content decides the format. */
export async function readWorkbook(content: Uint8Array, options: WorkbookOptions = {}): Promise<Workbook> {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (bytes.length === 0) throw new EparseError('empty', 'the file is empty (0 bytes). Copy or download it again.');
  const book = new WorkbookBuilder(options);
  try {
    await readXlsx(new ZipArchive(bytes, book.limits), book);
    return book.finish('xlsx');
  } catch (error) {
    throw error instanceof EparseError ? error : damaged((error as Error).message, error);
  }
}
