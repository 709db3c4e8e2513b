import { CellFactory } from '../cells/cell-factory';
import type { Book } from '../package/book';
import { TableTarget } from './table-target';

/**
 * Adds a sheet that holds a table of only a bold header. `layout` is the sheet's XML before its rows.
 * @internal
 */
export function addTableSheet(book: Book, name: string, columns: readonly string[], layout: string): TableTarget {
  const sheet = book.addSheet(name, layout);
  const [cells, style] = [new CellFactory(book, sheet), book.styles.bold()];
  sheet.data.rowToEdit(0).cells = columns.map((text, column) => cells.text(column, style, text));
  return new TableTarget(sheet, name, { top: 0, left: 0, bottom: 0, right: columns.length - 1 }, 1, columns);
}
