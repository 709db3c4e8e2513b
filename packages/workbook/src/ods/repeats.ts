import { EparseError } from '../errors';
import { type CellKind, holdsText } from '../grid/grid';
import { addText } from '../grid/text-pool';
import { checkLimit, checkMerges } from '../limits';
import type { SheetBuilder } from '../sheet-builder';
import type { Annotation } from '../workbook';
import type { WorkbookBuilder } from '../workbook-builder';

/** One cell as the file writes it, which stands for `repeat` cells side by side. */
export interface CellRun {
  column: number;
  repeat: number;
  /** `Blank` for a cell that only starts a merge, or only has a comment. */
  kind: CellKind;
  value: number;
  text: string;
  style: number;
  rowSpan: number;
  columnSpan: number;
  annotation: Annotation | undefined;
}

/** One row as the file writes it, which stands for `repeat` rows. */
export interface RowRun {
  sheet: SheetBuilder;
  row: number;
  repeat: number;
  cells: CellRun[];
}

/** Cells and spaces that repeats may add before the whole file's sum is known. */
const MAX_EAGER_EXPANSION = 2 ** 20;
const MAX_SPACED_TEXT_LENGTH = 2 ** 24;

/** Expands repeats. Once they grow large, rows wait until the end of the file has shown that their sum is within the limits. */
export class Repeats {
  private readonly waiting: RowRun[] = [];
  private readonly mergedAreas = new Map<SheetBuilder, number>();
  private cellCount = 0;
  private mergeCount = 0;
  private spaceCount = 0;
  private expansion = 0;

  constructor(private readonly book: WorkbookBuilder) {}

  /** A long run of spaces takes no memory until its text is stored, since V8 builds it as a tree. */
  spaces(count: number, textLength: number): string {
    this.expansion += count - 1;
    this.spaceCount += count;
    checkLimit(this.book.limits, 'maxUnzippedBytes', this.spaceCount, 'the file, with its repeated spaces,');
    if (textLength + count > MAX_SPACED_TEXT_LENGTH) {
      throw new EparseError(
        'limit',
        `a cell is over the limit of ${MAX_SPACED_TEXT_LENGTH.toLocaleString('en-US')} characters with its repeated spaces. Shorten it.`,
      );
    }
    return ' '.repeat(count);
  }

  add(run: RowRun): void {
    for (const { kind, repeat, rowSpan, columnSpan, annotation } of run.cells) {
      const copies = repeat * run.repeat;
      this.expansion += copies - 1;
      if (kind || annotation) this.cellCount += copies;
      if (rowSpan * columnSpan > 1) this.countMerges(run.sheet, copies, rowSpan * columnSpan);
    }
    checkLimit(this.book.limits, 'maxCells', this.cellCount);
    if (this.expansion > MAX_EAGER_EXPANSION) this.waiting.push(run);
    else this.expand(run);
  }

  finish(): void {
    for (const run of this.waiting) this.expand(run);
  }

  private countMerges(sheet: SheetBuilder, copies: number, area: number): void {
    const sum = (this.mergedAreas.get(sheet) ?? 0) + copies * area;
    checkMerges(this.book.limits, sum, (this.mergeCount += copies));
    this.mergedAreas.set(sheet, sum);
  }

  private expand({ sheet, row: firstRow, repeat: rows, cells }: RowRun): void {
    for (const cell of cells) if (holdsText(cell.kind)) cell.value = addText(this.book.texts, cell.text);
    for (let top = firstRow; top < firstRow + rows; top++) {
      for (const { column, repeat, kind, value, style, rowSpan, columnSpan, annotation } of cells) {
        for (let left = column; left < column + repeat; left++) {
          if (kind) sheet.cells.add(top, left, kind, value, style);
          if (annotation) sheet.annotations?.add(top, left, annotation);
          if (rowSpan * columnSpan > 1)
            sheet.merge({ top, left, bottom: top + rowSpan - 1, right: left + columnSpan - 1 });
        }
      }
    }
  }
}
