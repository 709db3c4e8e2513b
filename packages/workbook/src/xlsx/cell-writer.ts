import { addSerial, parseIso } from '../dates';
import { damaged } from '../errors';
import { formatAddress } from '../grid/area';
import type { GridBuilder } from '../grid/builder';
import { CellKind } from '../grid/grid';
import { addUtf8, isEmptyText, type TextPool } from '../grid/text-pool';
import type { SheetBuilder } from '../sheet-builder';
import type { TextRuns } from '../text-runs';
import { decodeEscapes } from './rich-text';
import type { CellFormat } from './styles-part';

/** What the sheets of a workbook share. */
export interface SharedParts {
  texts: TextPool;
  sharedStrings: number;
  formats: CellFormat[];
  date1904: boolean;
}

/** A cell's `t` attribute. */
export const CellType = { Number: 0, Shared: 1, Boolean: 2, Text: 3, Inline: 4, Error: 5, Date: 6 } as const;
export type CellType = (typeof CellType)[keyof typeof CellType];

const PLAIN: CellFormat = { role: 'number', style: 0 };
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The one place that gives a cell's content its meaning, however the XML spelled it. */
export class CellWriter {
  /** The place of the cell last seen. A row or a cell that gives none follows it. */
  row = -1;
  column = -1;

  private readonly cells: GridBuilder;
  /** To a formula an empty text is not a blank, and a long integer is a number. */
  private readonly isForFormulas: boolean;

  constructor(
    private readonly sheet: SheetBuilder,
    private readonly shared: SharedParts,
  ) {
    this.cells = sheet.cells;
    this.isForFormulas = sheet.formulas !== undefined;
  }

  /** Takes the content of a number, shared string or boolean cell. */
  number(type: CellType, format: number, number: number): void {
    const { row, column, shared } = this;
    const { role, style } = shared.formats[format] ?? PLAIN;
    let kind: CellKind = CellKind.Number;
    let value = number;
    if (type === CellType.Shared) {
      if (!(number < shared.sharedStrings) || number >>> 0 !== number) throw this.missingString();
      if (isEmptyText(shared.texts, number) && !this.isForFormulas) return;
      kind = CellKind.Text;
    } else if (type === CellType.Boolean) {
      kind = CellKind.Boolean;
      value = Number(number !== 0);
    } else if (role !== 'number') return addSerial(this.cells, row, column, number, role, shared.date1904, style);
    // One call for all kinds is small enough for V8 to inline.
    this.cells.add(row, column, kind, value, style);
  }

  private missingString(): Error {
    return damaged(`the cell ${formatAddress(this.row, this.column)} refers to a shared string that is missing`);
  }

  /** Takes text that needs no decoding. */
  utf8(format: number, bytes: Uint8Array, start: number, end: number): void {
    if (end > start || this.isForFormulas)
      this.cells.add(
        this.row,
        this.column,
        CellKind.Text,
        addUtf8(this.shared.texts, bytes, start, end),
        this.styleNumber(format),
      );
  }

  text(format: number, text: string): void {
    const { cells } = this;
    if (text !== '' || this.isForFormulas)
      cells.add(this.row, this.column, CellKind.Text, cells.poolText(text), this.styleNumber(format));
  }

  richText(format: number, { text, isStruck }: TextRuns): void {
    this.text(format, text);
    if (isStruck) this.sheet.annotations?.add(this.row, this.column, { struck: true });
  }

  /** Takes the content of any cell's `<v>`. What does not fit the cell's type is kept as text. */
  content(type: CellType, format: number, content: string): void {
    if (type === CellType.Text || type === CellType.Inline) return this.text(format, decodeEscapes(content));
    const trimmed = content.trim();
    if (trimmed === '') return;
    if (type === CellType.Error) return this.cells.addError(this.row, this.column, trimmed, this.styleNumber(format));
    if (type === CellType.Number && !this.isForFormulas && this.sheet.longIntegers.staysText(trimmed, this.column))
      return this.text(format, trimmed);
    if (NUMBER.test(trimmed) && Number.isFinite(Number(trimmed))) return this.number(type, format, Number(trimmed));
    if (type === CellType.Boolean && /^(true|false)$/i.test(trimmed))
      return this.number(type, format, Number(/^t/i.test(trimmed)));
    const date = type === CellType.Date ? parseIso(trimmed) : undefined;
    if (date) this.date(format, date.kind, date.value);
    else this.text(format, decodeEscapes(content));
  }

  /** Strict OOXML writes a time as a date on the calendar's day 0. */
  private date(format: number, kind: CellKind, value: number): void {
    const { role, style } = this.shared.formats[format] ?? PLAIN;
    const { row, column, cells } = this;
    if (kind === CellKind.Date && (role === 'time' || role === 'duration') && value < Date.UTC(1900, 0)) {
      addSerial(cells, row, column, (((value / 86_400_000) % 1) + 1) % 1, role, false, style);
    } else
      cells.add(row, column, kind === CellKind.Time && role === 'duration' ? CellKind.Duration : kind, value, style);
  }

  styleNumber(format: number): number {
    return (this.shared.formats[format] ?? PLAIN).style;
  }
}
