import { optionName, type Warning } from '../errors';
import { formatAddress } from '../grid/area';
import { CellKind, type Grid, holdsText, lineFrom, textOf } from '../grid/grid';
import type { TextOptions } from '../workbook';
import { ANY_CONVENTION, type Ballot } from './ballot';
import { CellReader } from './cell-reader';
import type { ColumnRun } from './column-run';
import { Form, OPEN } from './reading';
import { surveyColumns } from './survey';

export interface TextCells {
  grid: Grid;
  /** Rows above this one are left alone. */
  firstRow?: number;
  /** `1,234` and `1.234` are read with a decimal point unless the cells say otherwise. */
  expectsDecimalPoint?: boolean;
  /** Names a cell in a warning. */
  addressOf?: (row: number, column: number) => string;
}

const DECIMAL_POINT = 0b001;
const DAY_FIRST = 0b001;
/** No locale writes the month first with dots. */
const DOTTED_DATE = /\. ?\d{4}/;
const MOST_EXAMPLES = 3;

const evidenceOf = (ballots: Ballot[]): number =>
  ballots.reduce((left, ballot) => left & ballot.evidence(), ANY_CONVENTION);

function settleBallots({ grid, expectsDecimalPoint }: TextCells, runs: ColumnRun[]): void {
  const valueRuns = runs.filter((run) => !run.isText);
  const numbers = valueRuns.flatMap((run) => run.ballotFor(Form.Number) ?? []);
  const dates = valueRuns.flatMap((run) => run.dates ?? []);
  const [mark, order] = [evidenceOf(numbers), evidenceOf(dates)];
  for (const ballot of numbers) ballot.settle(mark, expectsDecimalPoint ? DECIMAL_POINT : ANY_CONVENTION);
  for (const ballot of dates) {
    const isDotted = ballot.openCell >= 0 && DOTTED_DATE.test(textOf(grid, ballot.openCell));
    ballot.settle(order, isDotted ? DAY_FIRST : ANY_CONVENTION);
  }
}

function listOf(examples: Map<Ballot, string>): string {
  const more = examples.size - MOST_EXAMPLES;
  const shown = [...examples.values()].slice(0, MOST_EXAMPLES).join(', ');
  return more > 0 ? `${shown} and ${more} more` : shown;
}

function warningsFor(numbers: Map<Ballot, string>, dates: Map<Ballot, string>, { dateOrder }: TextOptions): Warning[] {
  const warnings: Warning[] = [];
  if (numbers.size > 0) {
    const message = `numbers such as ${listOf(numbers)} stay text, as the decimal mark may be a point or a comma. Say which with ${optionName('decimal')} or ${optionName('thousands')}.`;
    warnings.push({ code: 'ambiguous-numbers', message });
  }
  if (dates.size > 0) {
    const cause = dateOrder
      ? `they are not in the order ${dateOrder}. Check ${optionName('dateOrder')}.`
      : `the order of day and month is in doubt. Set ${optionName('dateOrder')} to dmy, mdy or ymd.`;
    warnings.push({ code: 'ambiguous-dates', message: `dates such as ${listOf(dates)} stay text, as ${cause}` });
  }
  return warnings;
}

function convert(
  part: TextCells,
  options: TextOptions,
  doubtfulNumbers: Map<Ballot, string>,
  doubtfulDates: Map<Ballot, string>,
): void {
  const { grid, firstRow = 0, addressOf = formatAddress } = part;
  const { rows, starts, columns, kinds } = grid;
  const firstLine = lineFrom(grid, firstRow);
  const reader = new CellReader(grid.texts, options);
  const { forms, fits, values, runs, topRuns: openRuns } = surveyColumns(grid, firstLine, reader);
  settleBallots(part, runs);

  for (let line = firstLine; line < rows.length; line++) {
    for (let cell = starts[line]!; cell < starts[line + 1]!; cell++) {
      const form = forms[cell]!;
      if (form <= Form.Placeholder || form === Form.Typed) continue;
      const column = columns[cell]!;
      let run = openRuns[column]!;
      while (run.next && run.next.firstCell <= cell) run = openRuns[column] = run.next;
      const kind = (kinds[cell] = run.kindOf(form, fits[cell]!));
      if (!holdsText(kind)) {
        const convention = fits[cell]! & OPEN ? 31 - Math.clz32(run.ballotFor(form)!.choice) : 0;
        grid.values[cell] = convention ? reader.readingOf(grid.values[cell]!).values[convention]! : values[cell]!;
      } else if (kind === CellKind.Text && form !== Form.Digits && !run.isText) {
        const ballot = run.ballotFor(form);
        const doubts = form === Form.Number ? doubtfulNumbers : doubtfulDates;
        if (ballot && !doubts.has(ballot) && (ballot.choice !== 0 || cell >= ballot.openCell))
          doubts.set(ballot, `${JSON.stringify(textOf(grid, cell))} in ${addressOf(rows[line]!, column)}`);
      }
    }
  }
}

/**
 * Turns the text cells of a grid, in place, into the numbers, dates and booleans that they spell.
 * It goes by a column's values together. Where two readings remain, the text stays and a warning says so.
 */
export function inferValues(parts: TextCells[], options: TextOptions): Warning[] {
  const [doubtfulNumbers, doubtfulDates] = [new Map<Ballot, string>(), new Map<Ballot, string>()];
  for (const part of parts) convert(part, options, doubtfulNumbers, doubtfulDates);
  return warningsFor(doubtfulNumbers, doubtfulDates, options);
}
