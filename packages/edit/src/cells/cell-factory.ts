import type { Row as TypedRow } from '@eparse/serializer/internal';
import { formatAddress } from '@eparse/workbook';
import type { Book } from '../package/book';
import { blankCell, type Cell } from '../sheet/row-xml';
import type { Sheet } from '../sheet/sheet';
import { escapeContent } from '../xml/text';
import { CellEncoder, type EncodedValue } from './cell-encoder';

export interface StoredFormula {
  text: string;
  /** An `array` is entered with Ctrl+Shift+Enter. A `dynamic` one spills. */
  kind: 'plain' | 'array' | 'dynamic';
}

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

  /** It has no result until the workbook is saved. An array starts as one cell, and then grows with its result. */
  formula(row: number, column: number, style: number, { text, kind }: StoredFormula): Cell {
    const attributes = kind === 'plain' ? '' : ` t="array" ref="${formatAddress(row, column)}"`;
    const type = kind === 'dynamic' ? ` cm="${this.book.dynamicArrayMark}"` : '';
    return this.cell(column, style, { type, content: `<f${attributes}>${escapeContent(text)}</f>` });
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
