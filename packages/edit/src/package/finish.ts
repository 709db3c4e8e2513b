import { settle } from '../follow/apply-change';
import type { Book } from './book';
import { removeDeletedText } from './deleted-text';
import { updateResults } from './results';

/** Readies an edited workbook for saving. It reads all of it, so call it once, after the last edit. */
export async function finishEdits(book: Book): Promise<void> {
  settle(book);
  await updateResults(book);
  if (book.log.hasErased) removeDeletedText(book);
}
