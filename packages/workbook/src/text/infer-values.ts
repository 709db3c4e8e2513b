import type { Warning } from '../errors';
import { formatAddress } from '../grid/area';
import { CellKind, type Grid, lineFrom } from '../grid/grid';
import type { TextOptions } from '../workbook';
import { ANY_CONVENTION, type Ballot } from './columns/ballot';
import type { ColumnRun } from './columns/column-run';
import { Doubts } from './columns/doubts';
import { Glances } from './columns/glances';
import { Survey } from './columns/survey';
import { FieldPool } from './field-pool';
import { CellReader } from './values/cell-reader';
import { DAY_FIRST, DECIMAL_POINT, Form, OPEN } from './values/reading';

export interface TextCells {
  grid: Grid;
  /** Rows above this one are left alone. */
  firstRow?: number;
  /** `1,234` and `1.234` are read with a decimal point unless the cells say otherwise. */
  expectsDecimalPoint?: boolean;
  /** Names a cell in a warning. */
  addressOf?: (row: number, column: number) => string;
}

/** No locale writes the month first with dots. */
const DOTTED_DATE = /^\s*\d+\. ?\d+\./;

const evidenceOf = (ballots: Ballot[]): number =>
  ballots.reduce((left, ballot) => left & ballot.evidence(), ANY_CONVENTION);

function settleBallots(runs: ColumnRun[], glances: Glances, expectsDecimalPoint = false): void {
  const numbers = runs.flatMap((run) => run.ballotFor(Form.Number) ?? []);
  const dates = runs.flatMap((run) => run.ballotFor(Form.OrderedDate) ?? []);
  const [mark, order] = [evidenceOf(numbers), evidenceOf(dates)];
  for (const ballot of numbers) ballot.settle(mark, expectsDecimalPoint ? DECIMAL_POINT : ANY_CONVENTION);
  for (const ballot of dates) {
    const isDotted = ballot.openCell >= 0 && DOTTED_DATE.test(glances.textOf(ballot.openCell));
    ballot.settle(order, isDotted ? DAY_FIRST : ANY_CONVENTION);
  }
}

function convert(part: TextCells, options: TextOptions, doubts: Doubts): void {
  const { grid, firstRow = 0, addressOf = formatAddress } = part;
  const { rows, starts, columns, kinds, values } = grid;
  const firstLine = lineFrom(grid, firstRow);
  const reader = new CellReader(grid.texts, options, kinds.length);
  const glances = new Glances(grid, reader, grid.texts instanceof FieldPool);
  const survey = new Survey(grid, glances);
  survey.readFrom(firstLine);
  settleBallots(survey.runs, glances, part.expectsDecimalPoint);
  if (survey.runs.every((run) => run.changesNothing)) return;

  const noteDoubt = (run: ColumnRun, form: number, cell: number, row: number): void => {
    const ballot = run.ballotFor(form);
    // The best example is a value that the option would change.
    if (ballot && (ballot.choice !== 0 || cell >= ballot.openCell))
      doubts.add(form, ballot, () => `${JSON.stringify(glances.textOf(cell))} in ${addressOf(row, columns[cell]!)}`);
  };
  const { forms, fits } = glances;
  const openRuns = survey.topRuns;
  for (let line = firstLine; line < rows.length; line++) {
    for (let cell = starts[line]!, end = starts[line + 1]!; cell < end; cell++) {
      const form = forms[cell]!;
      if (form <= Form.Error || form === Form.Typed) continue;
      let run = openRuns[columns[cell]!];
      while (run?.next && run.next.firstCell <= cell) run = openRuns[columns[cell]!] = run.next;
      const kind = (kinds[cell] = run!.kindOf(form, fits[cell]!));
      if (kind === CellKind.Text) {
        glances.keepAsText(cell);
        noteDoubt(run!, form, cell, rows[line]!);
      } else if (fits[cell]! & OPEN) {
        const convention = Math.log2(run!.ballotFor(form)!.choice);
        if (convention > 0) values[cell] = reader.valueUnder(convention, glances.placeOf(cell));
      }
    }
  }
}

/**
 * Turns the text cells of grids, in place, into the numbers, dates and booleans that they spell.
 * It goes by a column's values together. Where two readings remain, the text stays and a warning says so.
 */
export function inferValues(parts: TextCells[], options: TextOptions): Warning[] {
  const doubts = new Doubts();
  for (const part of parts) convert(part, options, doubts);
  return doubts.warnings(options);
}
