import { GridBuilder } from '../grid/builder';
import { CellKind, type Grid, holdsText } from '../grid/grid';
import { addUtf8, createTextPool, type TextPool } from '../grid/text-pool';
import { checkLimit } from '../limits';
import type { SheetBuilder } from '../sheet-builder';
import type { WorkbookBuilder } from '../workbook-builder';
import { inferValues } from './infer-values';

/** The kind for text that the file marks as text. Inference passes over it, and no finished grid holds it. */
export const VERBATIM = CellKind.Blank;

/** Moves the texts that stayed text to a pool of just their size, so that the file's bytes can be let go. */
function withOwnTexts(grid: Grid): Grid {
  const { kinds, values } = grid;
  const { bytes, offsets } = grid.texts;
  let count = 0;
  let length = 0;
  for (let cell = 0; cell < kinds.length; cell++) {
    if (kinds[cell] === VERBATIM) kinds[cell] = CellKind.Text;
    if (!holdsText(kinds[cell]!)) continue;
    const text = values[cell]! >>> 0;
    length += offsets[text + 1]! - offsets[text]!;
    count++;
  }
  const texts = { bytes: Buffer.alloc(length), offsets: new Uint32Array(count + 2), count: 0 };
  for (let cell = 0; cell < kinds.length; cell++) {
    if (!holdsText(kinds[cell]!)) continue;
    const text = values[cell]! >>> 0;
    values[cell] = addUtf8(texts, bytes, offsets[text]!, offsets[text + 1]!);
  }
  return { ...grid, texts };
}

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
      mostCells: book.limits.maxCells,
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
    sheet.grid = withOwnTexts(grid);
    return sheet;
  }
}
