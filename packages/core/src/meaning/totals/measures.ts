// What a column is comes before what a row is. Only amounts have to add up in a total: rates and running balances
// need not, and codes are no measure at all.
import { CellKind } from '@eparse/workbook';
import { count, most } from '../../counting';
import type { Body } from '../body';
import { countNumbers } from '../column-profile';
import type { TableParts } from '../table-parts';
import { namesCodes } from '../words/headers';
import { listRange, spread } from './series';

/** So many columns are enough to prove a sum, and keep a wide table cheap. */
export const MAX_MEASURES = 10;
const MIN_LAST_ROW_MEASURES = 3;
const SAMPLED_LINES = 12;
const MIN_BALANCE_STEPS = 3;
/** A timesheet has a column for each day of a month, and a few more. */
const MAX_HOUR_COLUMNS = 50;
/** `1,204`, `1 204.5*`, `$ -30`, `(30)`. A decimal comma is not told from a thousands comma, so it is left alone. */
const NUMBER_TEXT = /^(\()?\p{Sc}? ?([-−])?\p{Sc}?(\d+(?:[,\s]\d{3})*(?:\.\d+)?) ?[%)*\p{Sc}]*$/u;
/** `41:30`, `2h30`, `2 h 30 min` */
const HOURS_TEXT = /^(\d+) ?[:h] ?([0-5]\d?)?(?::([0-5]\d)| ?m(?:in)?| ?h)?$/;

export interface Measure {
  column: number;
  isAmount: boolean;
}

/** The amount in a cell, also where it is typed as text; NaN if there is none. Times are in seconds. */
export function readAmount(body: Body, cell: number): number {
  const kind = body.grid.kinds[cell];
  if (kind === CellKind.Number) return body.grid.values[cell]!;
  if (kind === CellKind.Duration || kind === CellKind.Time) return Math.round(body.grid.values[cell]! / 1000);
  if (kind !== CellKind.Text || body.typeOf(cell) === 'mark') return NaN;
  const text = body.content(cell);
  const time = HOURS_TEXT.exec(text);
  if (time) return 3600 * Number(time[1]) + 60 * Number(time[2] ?? 0) + Number(time[3] ?? 0);
  const match = NUMBER_TEXT.exec(text);
  return match ? (match[1] || match[2] ? -1 : 1) * Number(match[3]!.replace(/[,\s]/g, '')) : NaN;
}

const firstLines = (body: Body): number[] => body.sample.slice(0, SAMPLED_LINES);

export function isTime(body: Body, cell: number): boolean {
  const kind = body.grid.kinds[cell];
  if (kind === CellKind.Text) return HOURS_TEXT.test(body.content(cell));
  return kind === CellKind.Time || kind === CellKind.Duration;
}

/** Whole numbers that differ, in a first column that texts follow, are codes even where they were not taken for labels. */
function holdsCodes({ body, profile, lastHeaders }: TableParts, column: number): boolean {
  if (namesCodes(lastHeaders[column] ?? '')) return true;
  if (column > 0 || !(2 * profile.words[1]! > body.sample.length)) return false;
  const numbers = body.cellsInColumn(firstLines(body), 0).map((cell) => body.number(cell));
  return (
    numbers.length === firstLines(body).length &&
    numbers.every(Number.isInteger) &&
    new Set(numbers).size === numbers.length
  );
}

/** The columns that may be added up: those of numbers that are no codes, and those of hours. */
export function listValueColumns(table: TableParts): number[] {
  const { body, numberColumns, profile } = table;
  const holdsHours = (column: number): boolean =>
    profile.words[column]! + profile.periods[column]! > 0 &&
    most(body.cellsInColumn(firstLines(body), column), (cell) => isTime(body, cell));
  const numbers = numberColumns.filter((column) => !holdsCodes(table, column));
  const hours = body.width > MAX_HOUR_COLUMNS ? [] : listRange(1, body.width - 1).filter(holdsHours);
  return [...new Set([...(numbers.length > 0 ? numbers : numberColumns), ...hours])].sort((a, b) => a - b);
}

/** Some of a wide table's columns. Its last row may add up only a few, so some of those are always among them. */
function sampleColumns({ body, profile }: TableParts, columns: number[]): number[] {
  const fullest = columns.reduce((size, column) => Math.max(size, countNumbers(profile, column)), 0);
  const full = columns.filter((column) => countNumbers(profile, column) >= fullest / 2);
  // Neighbours are taken in pairs, so that in a table of counts and rates by turns both are met.
  const pairs = spread(listRange(0, full.length - 2), MAX_MEASURES / 2).flatMap((at) => [full[at]!, full[at + 1]!]);
  const chosen = new Set(full.length <= MAX_MEASURES ? full : pairs);
  const isValue = new Set(columns);
  const ofLastRow = body
    .cells(body.length - 1)
    .filter((cell) => readAmount(body, cell) && isValue.has(body.column(cell)))
    .map((cell) => body.column(cell));
  if (count(ofLastRow, (column) => chosen.has(column)) < MIN_LAST_ROW_MEASURES)
    for (const column of spread(ofLastRow, MIN_LAST_ROW_MEASURES)) chosen.add(column);
  return [...chosen].sort((a, b) => a - b);
}

/** Whether a column mostly changes, from one row to the next, by an amount that stands to its left. */
function holdsBalances(body: Body, column: number): boolean {
  const lines = firstLines(body).filter((line) => body.cellAt(line, column) >= 0);
  const balances = body.cellsInColumn(lines, column).map((cell) => readAmount(body, cell));
  const steps = count(listRange(1, lines.length - 1), (at) => {
    const change = Math.abs(balances[at]! - balances[at - 1]!);
    const isChange = (cell: number): boolean => Math.abs(Math.abs(body.grid.values[cell]!) - change) < 1e-6;
    return change > 0 && body.cells(lines[at]!, column).some(isChange);
  });
  return steps >= Math.max(MIN_BALANCE_STEPS, lines.length / 2);
}

export function chooseMeasures(table: TableParts): Measure[] {
  const { body, lastHeaders } = table;
  const columns = listValueColumns(table);
  if (columns.length > MAX_MEASURES) return sampleColumns(table, columns).map((column) => ({ column, isAmount: true }));
  return columns.map((column, place) => ({
    column,
    isAmount: !lastHeaders[column]?.includes('%') && !(place > 0 && holdsBalances(body, column)),
  }));
}
