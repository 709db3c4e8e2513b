import { GridBuilder } from '../grid/builder';
import { CellKind, holdsText } from '../grid/grid';
import { addText, addUtf8, createTextPool } from '../grid/text-pool';
import { checkLimit } from '../limits';
import type { SheetBuilder } from '../sheet-builder';
import type { WorkbookBuilder } from '../workbook-builder';
import { inferValues } from './infer-values';

/** Inference passes over this kind, which no finished grid holds. */
const VERBATIM = CellKind.Blank;

/** The cells of a text file, held as text until all are known and their values can be inferred. */
export class TextSheet {
  private readonly texts = createTextPool();
  /** Cells whose value the file states outright may be added here. */
  readonly cells: GridBuilder;

  /** `expected` is an upper guess, which saves growing. Memory that stays untouched costs nothing. */
  constructor(
    private readonly book: WorkbookBuilder,
    expected = { cells: 256, bytes: 1024 },
  ) {
    this.texts.bytes = Buffer.alloc(expected.bytes);
    this.texts.offsets = new Uint32Array(expected.cells + 2);
    this.cells = new GridBuilder({
      texts: this.texts,
      expectedCells: expected.cells,
      mostCells: book.limits.maxCells,
      onTooMany: () => checkLimit(book.limits, 'maxCells', Infinity),
    });
  }

  addBytes(row: number, column: number, bytes: Uint8Array, start: number, end: number): void {
    this.cells.add(row, column, CellKind.Text, addUtf8(this.texts, bytes, start, end));
  }

  /** Adds text that the file marks as text. */
  addVerbatim(row: number, column: number, text: string, style = 0): void {
    if (text !== '') this.cells.add(row, column, VERBATIM, addText(this.texts, text), style);
  }

  /** Makes the workbook's one sheet. Only the texts that stay text are copied to it. */
  finish(expectsDecimalPoint = false): SheetBuilder | undefined {
    const { book } = this;
    if (book.listSheets([{ name: 'Sheet1', hidden: false }]).length === 0) return undefined;
    const grid = this.cells.finish();
    for (const { code, message } of inferValues([{ grid, expectsDecimalPoint }], book.options))
      book.warn(code, message);

    const { rows, starts, columns, kinds, values, styleNumbers } = grid;
    const { bytes, offsets } = this.texts;
    const sheet = book.startSheet(0, columns.length);
    for (let line = 0; line < rows.length; line++) {
      for (let cell = starts[line]!; cell < starts[line + 1]!; cell++) {
        const kind = kinds[cell] === VERBATIM ? CellKind.Text : (kinds[cell] as CellKind);
        const value = values[cell]!;
        const stored = holdsText(kind) ? addUtf8(book.texts, bytes, offsets[value]!, offsets[value + 1]!) : value;
        sheet.cells.add(rows[line]!, columns[cell]!, kind, stored, styleNumbers[cell]);
      }
    }
    return sheet;
  }
}
