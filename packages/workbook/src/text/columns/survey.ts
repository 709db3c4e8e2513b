import type { Grid } from '../../grid/grid';
import { isSameText } from '../values/cell-reader';
import { Form } from '../values/reading';
import { ColumnRun } from './column-run';
import type { Glances } from './glances';

/** Blank rows part tables, except in a text that has one after every row. */
function followsGap(rows: Int32Array, line: number): boolean {
  const step = rows[line]! - rows[line - 1]!;
  if (step === 1) return false;
  const before = line > 1 ? rows[line - 1]! - rows[line - 2]! : step;
  const after = line + 1 < rows.length ? rows[line + 1]! - rows[line]! : step;
  return before !== step || after !== step;
}

/**
 * Cuts each column into runs, one for each table that it passes through. Tables are not yet known, since finding them
 * needs the values, so this goes by blocks: rows between blank rows, titles and rows that look like headers.
 */
export class Survey {
  /** The runs that hold a value. */
  readonly runs: ColumnRun[] = [];
  /** For each column, the first of those. */
  readonly topRuns: ColumnRun[] = [];
  private readonly openRuns: (ColumnRun | undefined)[] = [];
  private readonly lastRuns: (ColumnRun | undefined)[] = [];
  private block = 0;
  /** The most cells that a row has had since the block's start or its latest title. */
  private width = 0;

  constructor(
    private readonly grid: Grid,
    private readonly glances: Glances,
  ) {}

  readFrom(firstLine: number): void {
    const { rows, starts, bounds } = this.grid;
    const isWide = bounds !== null && bounds.right > bounds.left;
    for (let line = firstLine; line < rows.length; line++) {
      const start = starts[line]!;
      const end = starts[line + 1]!;
      const hasValue = this.glances.readRow(start, end);
      if ((line > 0 && followsGap(rows, line)) || (!hasValue && this.isHeader(start, end))) {
        this.block++;
        this.width = 0;
      }
      // A word alone in its row is a title, a heading or a note, and says nothing about the column.
      const isTitle = isWide && end - start === 1 && !hasValue;
      this.width = isTitle ? 1 : Math.max(this.width, end - start);
      if (!isTitle) this.addRow(start, end, hasValue);
    }
  }

  /** A row without values is a header if it is wider than those above, or has words under two columns of values. */
  private isHeader(start: number, end: number): boolean {
    if (end - start > this.width) return true;
    let wordsUnderValues = 0;
    for (let cell = start; cell < end; cell++) {
      const isUnderValues = this.openRuns[this.grid.columns[cell]!]?.isText === false;
      if (isUnderValues && this.glances.forms[cell] === Form.Word) wordsUnderValues++;
    }
    return wordsUnderValues >= 2;
  }

  private addRow(start: number, end: number, rowHasValue: boolean): void {
    const { openRuns, block } = this;
    const { forms, fits } = this.glances;
    const { columns, texts: pool } = this.grid;
    for (let cell = start; cell < end; cell++) {
      const form = forms[cell]!;
      if (form === Form.Placeholder || form === Form.Error) continue;
      const column = columns[cell]!;
      let run = openRuns[column];
      if (run?.block !== block) run = this.enterBlock(run, cell);
      const text = this.glances.placeOf(cell);
      if (form === Form.Word) {
        // A word that only repeats, such as `pending`, stands for a missing value.
        if (run.lastWord < 0 || !isSameText(pool, text, run.lastWord)) run.addWord(text, rowHasValue);
      } else {
        if (run.values === 0) this.keep(run, column);
        run.addValue(form, fits[cell]!, cell, form > Form.Digits ? 0 : pool.offsets[text + 1]! - pool.offsets[text]!);
      }
    }
  }

  /** The run of a column's first cell in a block. */
  private enterBlock(above: ColumnRun | undefined, cell: number): ColumnRun {
    const run = above && this.continues(above, cell) ? above : new ColumnRun(cell);
    run.block = this.block;
    return (this.openRuns[this.grid.columns[cell]!] = run);
  }

  /** A column of values goes on into the next block, unless that starts with another header. */
  private continues(run: ColumnRun, cell: number): boolean {
    if (run.isText) return false;
    const { glances } = this;
    return (
      glances.forms[cell] !== Form.Word ||
      (run.firstWord >= 0 && isSameText(this.grid.texts, glances.placeOf(cell), run.firstWord))
    );
  }

  private keep(run: ColumnRun, column: number): void {
    const above = this.lastRuns[column];
    if (above) above.next = run;
    else this.topRuns[column] = run;
    this.runs.push((this.lastRuns[column] = run));
  }
}
