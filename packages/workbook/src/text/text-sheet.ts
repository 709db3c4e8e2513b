import { GridBuilder } from '../grid/builder';
import { createTextPool, type TextPool } from '../grid/text-pool';
import { checkLimit } from '../limits';
import type { SheetBuilder } from '../sheet-builder';
import type { WorkbookBuilder } from '../workbook-builder';
import { inferValues } from './infer-values';
import { compactTexts } from './compact-texts';

/** The cells of a text file, held as text until all are known and their values can be inferred. */
export class TextSheet {
  /** Cells whose value the file states outright may be added too. */
  readonly cells: GridBuilder;

  /** `expectedCells` is an upper guess, which saves growing. Memory that stays untouched costs nothing. */
  constructor(
    private readonly book: WorkbookBuilder,
    texts: TextPool = createTextPool(),
    expectedCells?: number,
  ) {
    this.cells = new GridBuilder({
      texts,
      styles: book.styles.styles,
      expectedCells,
      maxCells: book.limits.maxCells,
      onTooMany: () => checkLimit(book.limits, 'maxCells', Infinity),
    });
  }

  /** Makes the workbook's one sheet. */
  finish(expectsDecimalPoint = false): SheetBuilder | undefined {
    const { book } = this;
    if (book.listSheets([{ name: 'Sheet1', hidden: false }]).length === 0) return undefined;
    const grid = this.cells.finish();
    const warnings = book.options.keepText ? [] : inferValues([{ grid, expectsDecimalPoint }], book.options);
    for (const { code, message } of warnings) book.warn(code, message);

    const sheet = book.startSheet(0, 0);
    sheet.grid = compactTexts(grid);
    return sheet;
  }
}
