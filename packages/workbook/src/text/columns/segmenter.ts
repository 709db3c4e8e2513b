import type { Grid } from '../../grid/grid';
import { isSameText } from '../values/classifier';
import { Form } from '../values/parsed-text';
import { ColumnSegment } from './column-segment';
import type { ClassifiedCells } from './classified-cells';

/** Blank rows separate tables, except in a text that has one after every row. */
function followsGap(rows: Int32Array, line: number): boolean {
  const step = rows[line]! - rows[line - 1]!;
  if (step === 1) return false;
  const before = line > 1 ? rows[line - 1]! - rows[line - 2]! : step;
  const after = line + 1 < rows.length ? rows[line + 1]! - rows[line]! : step;
  return before !== step || after !== step;
}

/**
 * Cuts each column into segments, one for each table that it passes through. Tables are not yet known, since finding them
 * needs the values, so this goes by blocks: rows between blank rows, titles and rows that look like headers.
 */
export class ColumnSegmenter {
  /** The segments that hold a value. */
  readonly segments: ColumnSegment[] = [];
  /** For each column, its first segment that holds a value. */
  readonly topSegments: ColumnSegment[] = [];
  private readonly openSegments: (ColumnSegment | undefined)[] = [];
  private readonly lastSegments: (ColumnSegment | undefined)[] = [];
  private block = 0;
  /** The most cells that a row has had since the block's start or its latest title. */
  private width = 0;

  constructor(
    private readonly grid: Grid,
    private readonly cells: ClassifiedCells,
  ) {}

  readFrom(firstLine: number): void {
    const { rows, starts, bounds } = this.grid;
    const isWide = bounds !== null && bounds.right > bounds.left;
    for (let line = firstLine; line < rows.length; line++) {
      const start = starts[line]!;
      const end = starts[line + 1]!;
      const hasValue = this.cells.readRow(start, end);
      if ((line > 0 && followsGap(rows, line)) || (!hasValue && this.isHeader(start, end))) {
        this.block++;
        this.width = 0;
      }
      // A word alone in its row is a title, a heading or a note, and says nothing about the column.
      const isTitle = isWide && end - start === 1 && !hasValue;
      this.width = isTitle ? 1 : Math.max(this.width, end - start);
      if (!isTitle) this.addRow(line, start, end, hasValue);
    }
  }

  /** A row without values is a header if it is wider than those above, or has words under two columns of values. */
  private isHeader(start: number, end: number): boolean {
    if (end - start > this.width) return true;
    let wordsUnderValues = 0;
    for (let cell = start; cell < end; cell++) {
      const isUnderValues = this.openSegments[this.grid.columns[cell]!]?.isText === false;
      if (isUnderValues && this.cells.forms[cell] === Form.Word) wordsUnderValues++;
    }
    return wordsUnderValues >= 2;
  }

  private addRow(line: number, start: number, end: number, rowHasValue: boolean): void {
    const { openSegments, block } = this;
    const { forms, rowFlags } = this.cells;
    const { columns, texts: pool } = this.grid;
    for (let cell = start; cell < end; cell++) {
      const form = forms[cell]!;
      if (form === Form.Placeholder || form === Form.Error) continue;
      const column = columns[cell]!;
      let segment = openSegments[column];
      if (segment?.block !== block) segment = this.enterBlock(segment, line, cell);
      const text = this.cells.textIndex(cell);
      if (form === Form.Word) {
        // A word that only repeats, such as `pending`, stands for a missing value.
        if (segment.lastWord < 0 || !isSameText(pool, text, segment.lastWord))
          segment.addWord(text, rowHasValue, this.isRemark(line, cell));
      } else {
        if (segment.valueCount === 0) this.keep(segment, column);
        segment.addValue(
          form,
          rowFlags[cell - start]!,
          cell,
          form > Form.Digits ? 0 : pool.offsets[text + 1]! - pool.offsets[text]!,
        );
      }
    }
  }

  /** The segment of a column's first cell in a block. */
  /** `skipped` or `krank` right after a number stands in the place of one. A name starts with a capital. */
  private isRemark(line: number, cell: number): boolean {
    const { forms } = this.cells;
    if (cell === this.grid.starts[line] || (forms[cell - 1] !== Form.Digits && forms[cell - 1] !== Form.Number))
      return false;
    const { bytes, offsets } = this.grid.texts;
    const start = offsets[this.cells.textIndex(cell)]!;
    return bytes[start]! < 0x80
      ? bytes[start]! >= 0x61 && bytes[start]! <= 0x7a
      : /^\p{Ll}/u.test(this.cells.textOf(cell));
  }

  private enterBlock(above: ColumnSegment | undefined, line: number, cell: number): ColumnSegment {
    const segment = above && this.continues(above, cell) ? above : new ColumnSegment(line, cell);
    if (above && above !== segment) above.endLine = line;
    segment.block = this.block;
    return (this.openSegments[this.grid.columns[cell]!] = segment);
  }

  /** A column of values goes on into the next block, unless that starts with another header. */
  private continues(segment: ColumnSegment, cell: number): boolean {
    if (segment.isText) return false;
    const { cells } = this;
    const header = segment.sampledWords[0];
    return (
      cells.forms[cell] !== Form.Word ||
      (header !== undefined && isSameText(this.grid.texts, cells.textIndex(cell), header))
    );
  }

  private keep(segment: ColumnSegment, column: number): void {
    const above = this.lastSegments[column];
    if (above) above.next = segment;
    else this.topSegments[column] = segment;
    this.segments.push((this.lastSegments[column] = segment));
  }
}
