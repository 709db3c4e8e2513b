import { CellFactory } from '../cells/cell-factory';
import type { Book } from '../package/book';
import { TableTarget } from './table-target';

/** A frozen header, and the widths of the columns. */
function layoutXml(widths: number[]): string {
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  return (
    '<sheetViews><sheetView workbookViewId="0">' +
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
    (columns.length > 0 ? `<cols>${columns.join('')}</cols>` : '')
  );
}

/** Adds a sheet that holds a table of only a bold header. */
export function addTableSheet(
  book: Book,
  name: string,
  columns: readonly string[],
  { widths, hidden }: { widths: number[]; hidden: boolean },
): TableTarget {
  const sheet = book.addSheet(name, layoutXml(widths), hidden);
  const [cells, style] = [new CellFactory(book, sheet), book.styles.bold()];
  sheet.data.rowToEdit(0).cells = columns.map((text, column) => cells.text(column, style, text));
  return new TableTarget(sheet, name, { top: 0, left: 0, bottom: 0, right: columns.length - 1 }, 1, columns);
}
