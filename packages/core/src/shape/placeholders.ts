import { CellKind } from '@eparse/workbook';
import type { RowReader } from '../table/row-reader';

/** Only signs, as in `..`, `–`, `†` or `(*)`; or a flag in brackets, as in `[c]` or `(NA)`. */
const SIGNS = /^(?:[^\p{L}\p{N}]{1,6}|[[(]\s*[\p{L}./]{1,4}\s*[\])])$/u;
/** Such as `n/a`, `n.d.`, `np` or `k.A.`. */
const NOT_AVAILABLE =
  /^(?:n\s?[./]?\s?[acdemprs]\.?|k\.\s?a\.?|s\.\s?o\.?|nan|null|none|nil|not (?:available|applicable)|\\n)$/i;
/** Statisticians write `x` or `F` for a withheld figure, but a letter can also be a grade. */
const LETTER = /^\p{L}$/u;

export const isSpacesText = (text: string): boolean => /^[\s\u200b]*$/.test(text);

/** Learns from a column's cells whether it holds figures, and then tells what stands in the place of one. */
export class PlaceholderFinder {
  private figures = 0;
  private marks = 0;
  private letters = 0;
  private otherTexts = 0;

  constructor(private readonly column: number) {}

  count(cells: RowReader): void {
    const kind = cells.kinds[this.column];
    if (kind === CellKind.Error) this.marks++;
    else if (kind === CellKind.Text) this.countText(cells.text(this.column).trim());
    else if (kind !== CellKind.Blank) this.figures++;
  }

  get hasFigures(): boolean {
    return this.figures > 0 && this.figures >= this.otherTexts;
  }

  /** Such a column counts as one of figures where its neighbours have some: a year with nothing published yet. */
  get hasOnlyMarks(): boolean {
    return this.figures + this.letters + this.otherTexts === 0 && this.marks > 0;
  }

  get hasText(): boolean {
    return this.marks + this.letters + this.otherTexts > 0;
  }

  isPlaceholder(cells: RowReader): boolean {
    const kind = cells.kinds[this.column];
    if (kind !== CellKind.Text) return kind === CellKind.Error;
    const text = cells.text(this.column).trim();
    return isMark(text) || (this.otherTexts === 0 && this.letters <= this.figures && LETTER.test(text));
  }

  private countText(text: string): void {
    if (isSpacesText(text)) return;
    if (isMark(text)) this.marks++;
    else if (LETTER.test(text)) this.letters++;
    else this.otherTexts++;
  }
}

function isMark(text: string): boolean {
  return SIGNS.test(text) || NOT_AVAILABLE.test(text);
}
