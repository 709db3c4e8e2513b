import { EparseError } from '../errors';
import type { WorkbookBuilder } from '../workbook-builder';

/** Reads a record that holds no cells. Other writers than Excel get these wrong, which is no reason to lose the file. */
export function readOptional(what: string, book: WorkbookBuilder, read: () => void): void {
  try {
    read();
  } catch (error) {
    if (!(error instanceof EparseError) || error.code !== 'damaged') throw error;
    book.warn('damaged-record', `${what} is damaged and was left out. The cells are not affected.`);
  }
}
