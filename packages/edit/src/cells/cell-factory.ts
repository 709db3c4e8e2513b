import type { Row as TypedRow } from '@eparse/serializer';
import type { Book } from '../package/book';
import { blankCell, type Cell } from '../sheet/row-xml';
import type { Sheet } from '../sheet/sheet';
import { escapeContent } from '../xml/text';
import { CellEncoder, type EncodedValue } from './cell-encoder';

/** Makes the cells of one sheet. */
export class CellFactory {
  private readonly encoder: CellEncoder;

  constructor(
    private readonly book: Book,
    private readonly sheet: Sheet,
  ) {
    this.encoder = new CellEncoder(book.warn, book.calendar);
  }

  /** The style stays, unless its number format would make something else of the value, such as a number of a date. */
  value(column: number, style: number, row: TypedRow, index: number): Cell {
    const value = this.encoder.encode(row, index);
    const { format } = value;
    // Style 0 is General in nearly every workbook, and this spares one without styles a new part.
    const isPlain = !format || (format.role === 'number' && style === 0);
    const fits = isPlain || this.book.styles.role(style) === format.role;
    return this.cell(column, fits ? style : this.book.styles.numberFormat(format.code, style), value);
  }

  text(column: number, style: number, text: string): Cell {
    return this.cell(column, style, this.encoder.text(text));
  }

  /** It has no result until a spreadsheet program calculates it. */
  formula(column: number, style: number, text: string, attributes = ''): Cell {
    return this.cell(column, style, { type: '', content: `<f${attributes}>${escapeContent(text)}</f>` });
  }

  private cell(column: number, style: number, { type, content }: EncodedValue): Cell {
    const { prefix } = this.sheet.data;
    return {
      column,
      attributes: blankCell(column, style).attributes + type,
      content: prefix === '' ? content : content.replace(/<\/?/g, `$&${prefix}`),
    };
  }
}
