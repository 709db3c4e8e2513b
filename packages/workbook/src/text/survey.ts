import { CellKind, type Grid } from '../grid/grid';
import type { TextPool } from '../grid/text-pool';
import type { CellReader } from './cell-reader';
import { ColumnRun } from './column-run';
import { Form } from './reading';

/** What each cell looks like taken alone, and the runs that the cells fall into. */
export interface Survey {
  forms: Uint8Array;
  fits: Uint8Array;
  values: Float64Array;
  runs: ColumnRun[];
  /** For each column, its top run. */
  topRuns: ColumnRun[];
}

function isSameText({ bytes, offsets }: TextPool, first: number, second: number): boolean {
  const length = offsets[first + 1]! - offsets[first]!;
  if (second < 0 || length !== offsets[second + 1]! - offsets[second]!) return false;
  for (let at = 0; at < length; at++) if (bytes[offsets[first]! + at] !== bytes[offsets[second]! + at]) return false;
  return true;
}

/** Returns whether the cells hold a value. */
function readCells(grid: Grid, start: number, end: number, reader: CellReader, survey: Survey): boolean {
  let hasValue = false;
  for (let cell = start; cell < end; cell++) {
    const kind = grid.kinds[cell];
    if (kind === CellKind.Text) {
      reader.read(grid.values[cell]!);
      survey.forms[cell] = reader.form;
      survey.fits[cell] = reader.fits;
      survey.values[cell] = reader.value;
    } else survey.forms[cell] = kind === CellKind.Error || kind === CellKind.Blank ? Form.Placeholder : Form.Typed;
    hasValue ||= survey.forms[cell]! > Form.Error;
  }
  return hasValue;
}

/** A column starts a new run where its first cell after a blank row is a word: the header of another table. */
export function surveyColumns(grid: Grid, firstLine: number, reader: CellReader): Survey {
  const { rows, starts, columns, values, texts, bounds } = grid;
  const count = columns.length;
  const survey: Survey = {
    forms: new Uint8Array(count),
    fits: new Uint8Array(count),
    values: new Float64Array(count),
    runs: [],
    topRuns: [],
  };
  const isWide = bounds !== null && bounds.right > bounds.left;
  const openRuns: (ColumnRun | undefined)[] = [];
  let block = 0;
  for (let line = firstLine; line < rows.length; line++) {
    const [start, end] = [starts[line]!, starts[line + 1]!];
    if (line > 0 && rows[line]! > rows[line - 1]! + 1) block++;
    const hasValue = readCells(grid, start, end, reader, survey);
    for (let cell = start; cell < end; cell++) {
      const column = columns[cell]!;
      const form = survey.forms[cell]!;
      // A word alone in its row is a title, a heading or a note, and says nothing about the column.
      const isWord = form === Form.Word && !(isWide && end - start === 1);
      let run = openRuns[column];
      if (!run || (isWord && run.block !== block)) {
        const above = run;
        survey.runs.push((run = openRuns[column] = new ColumnRun(cell)));
        if (above) above.next = run;
        else survey.topRuns[column] = run;
      }
      const text = values[cell]!;
      if (isWord) {
        // A word that only repeats, such as `pending`, stands for a missing value.
        if (!isSameText(texts, text, run.lastWord)) run.addWord(hasValue);
        run.lastWord = text;
      } else if (form > Form.Error) {
        const length = form === Form.Typed ? 0 : texts.offsets[text + 1]! - texts.offsets[text]!;
        run.addValue(form, survey.fits[cell]!, cell, length);
      } else continue;
      run.block = block;
    }
  }
  return survey;
}
