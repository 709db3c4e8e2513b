import { EparseError } from '../errors';
import type { WorkbookBuilder } from '../workbook-builder';

/**
 * Turns the failure of a record that holds no cells into a warning, and throws any other. Other writers than Excel get
 * such records wrong, which is no reason to lose the file.
 */
export function leaveOut(
  what: string,
  error: unknown,
  book: WorkbookBuilder,
  effect = 'The cells are not affected.',
): void {
  if (!(error instanceof EparseError) || error.code !== 'damaged') throw error;
  book.warn('damaged-record', `${what} is damaged and was left out. ${effect}`);
}
