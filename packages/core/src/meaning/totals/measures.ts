// What a column is comes before what a row is. Only amounts have to add up in a total: rates and running balances
// need not, and codes are no measure at all.
import { CellKind } from '@eparse/workbook';
import { count, most } from '../../counting';
import { memoize } from '../../memoize';
import type { Body } from '../body';
import { countNumbers } from '../column-profile';
import type { TableParts } from '../table-parts';
import { namesCodes } from '../words/headers';
import { findTotalWord, TotalWord } from '../words/totals';
import { ascending, spread } from './series';

/** So many columns are enough to prove a sum, and keep a wide table cheap. */
export const MAX_MEASURES = 10;
const MIN_LAST_ROW_MEASURES = 3;
const SAMPLED_LINES = 12;
const MAX_KNOWN_HEADERS = 5000;
const MIN_BALANCE_STEPS = 3;
/** A timesheet has a column for each day of a month, and a few more. */
const MAX_HOUR_COLUMNS = 50;
/** `1,204`, `1 204.5*`, `$ -30`, `(30)`. A decimal comma is not told from a thousands comma, so it is left alone. */
const NUMBER_TEXT = /^(\()?\p{Sc}? ?([-−])?\p{Sc}?(\d+(?:[,\s]\d{3})*(?:\.\d+)?) ?[%)*\p{Sc}]*$/u;
/** `41:30`, `2h30`, `2 h 30 min`, `45 min` */
const HOURS_TEXT =
  /^(?:PT)?(?:(\d+) ?(?:[:'dhuч]|hrs?|Std\.?|時間|小时) ?|(?=\d+ ?min|(?<=PT)))(\d\d?)?(?::([0-5]\d)| ?m(?:ins?)?| ?h|分钟?)?$/i;

/** The amount in a cell, also where it is typed as text; NaN if there is none. Times are in seconds. */
export function readAmount(body: Body, cell: number): number {
  const kind = body.grid.kinds[cell];
  if (kind === CellKind.Number) return body.grid.values[cell]!;
  if (kind === CellKind.Duration || kind === CellKind.Time) return Math.round(body.grid.values[cell]! / 1000);
  if (kind !== CellKind.Text || body.typeOf(cell) === 'mark') return NaN;
  const text = body.content(cell);
  const time = HOURS_TEXT.exec(text);
  if (time) return 3600 * Number(time[1] ?? 0) + 60 * Number(time[2] ?? 0) + Number(time[3] ?? 0);
  const match = NUMBER_TEXT.exec(text);
  return match ? (match[1] || match[2] ? -1 : 1) * Number(match[3]!.replace(/[,\s]/g, '')) : NaN;
}

const firstLines = (body: Body): number[] => body.sample.slice(0, SAMPLED_LINES);

export function isTime(body: Body, cell: number): boolean {
  const kind = body.grid.kinds[cell];
  if (kind === CellKind.Text) return HOURS_TEXT.test(body.content(cell));
  return kind === CellKind.Time || kind === CellKind.Duration;
}

/** Rows and columns both ask, and the tables of a workbook repeat their headers. */
const isCodeHeader = memoize(MAX_KNOWN_HEADERS, namesCodes);

/** Whole numbers that differ, in a first column that texts follow, are codes even where they were not taken for labels. */
function holdsCodes({ body, profile, lastHeaders }: TableParts, column: number): boolean {
  if (isCodeHeader(lastHeaders[column] ?? '')) return true;
  if (column > 0 || !(2 * profile.words[1]! > body.sample.length)) return false;
  const numbers = body.cellsInColumn(firstLines(body), 0).map((cell) => body.number(cell));
  return (
    numbers.length === firstLines(body).length &&
    numbers.every(Number.isInteger) &&
    new Set(numbers).size === numbers.length
  );
}

function holdsHours({ body, profile }: TableParts, column: number): boolean {
  if (profile.words[column]! + profile.periods[column]! === 0) return false;
  const cells = body.cellsInColumn(firstLines(body), column);
  return most(cells, (cell) => isTime(body, cell));
}

/** The columns that may be added up: those of numbers that are no codes, and those of hours. */
export function listValueColumns(table: TableParts): number[] {
  const { body, numberColumns } = table;
  const numbers: number[] = [];
  for (const column of numberColumns) if (!holdsCodes(table, column)) numbers.push(column);
  const columns = numbers.length > 0 ? numbers : numberColumns.slice();
  for (let column = 1; column < body.width && body.width <= MAX_HOUR_COLUMNS; column++)
    if (holdsHours(table, column) && !columns.includes(column)) columns.push(column);
  return columns.sort(ascending);
}

/** Some of a wide table's columns. Its last row may add up only a few, so some of those are always among them. */
function sampleColumns({ body, profile }: TableParts, columns: number[]): number[] {
  const fullest = columns.reduce((size, column) => Math.max(size, countNumbers(profile, column)), 0);
  const full = columns.filter((column) => countNumbers(profile, column) >= fullest / 2);
  // Neighbours are taken in pairs, so that in a table of counts and rates by turns both are met.
  const pairs = spread(full.slice(0, -1), MAX_MEASURES / 2).concat(spread(full.slice(1), MAX_MEASURES / 2));
  const chosen = new Set(full.length <= MAX_MEASURES ? full : pairs);
  const ofLastRow: number[] = [];
  for (let cell = body.firsts[body.length - 1]!, at = 0; cell < body.ends[body.length - 1]!; cell++) {
    while (at < columns.length - 1 && columns[at]! < body.column(cell)) at++;
    if (columns[at] === body.column(cell) && readAmount(body, cell)) ofLastRow.push(columns[at]!);
  }
  if (count(ofLastRow, (column) => chosen.has(column)) < MIN_LAST_ROW_MEASURES)
    for (const column of spread(ofLastRow, MIN_LAST_ROW_MEASURES)) chosen.add(column);
  return [...chosen].sort(ascending);
}

/** Whether a column mostly changes, from one row to the next, by an amount that stands to its left. */
function holdsBalances(body: Body, column: number): boolean {
  let balance = NaN;
  let steps = 0;
  let others = 0;
  for (let line = 0; line < Math.min(body.length, SAMPLED_LINES) && 2 * others <= SAMPLED_LINES; line++) {
    const cell = body.cellAt(line, column);
    if (cell < 0) continue;
    const change = Math.abs(balance - (balance = readAmount(body, cell)));
    let before = body.firsts[line]!;
    while (before < cell && !(Math.abs(Math.abs(body.grid.values[before]!) - change) < 1e-6)) before++;
    if (change > 0 && before < cell) steps++;
    else others++;
  }
  return steps >= Math.max(MIN_BALANCE_STEPS, others);
}

/** The columns in which a first or last row that says "total" has numbers. Words may fill the rest of them. */
function listCountedColumns({ body, labelColumns }: TableParts): number[] {
  return (body.length > 1 ? [0, body.length - 1] : []).flatMap((line) => {
    const first = body.firstCell(line);
    if (first < 0 || !body.isWord(first) || findTotalWord(body.content(first)) !== TotalWord.Alone) return [];
    return body
      .cells(line)
      .filter((cell) => body.grid.kinds[cell] === CellKind.Number && !labelColumns.includes(body.column(cell)))
      .map((cell) => body.column(cell));
  });
}

/** The columns to compare rows in, and the places among them of those that need not add up. */
export function chooseMeasures(table: TableParts): { columns: number[]; exempt: number[] } {
  const columns = listValueColumns(table);
  for (const column of listCountedColumns(table)) if (!columns.includes(column)) columns.push(column);
  columns.sort(ascending);
  if (columns.length > MAX_MEASURES) return { columns: sampleColumns(table, columns), exempt: [] };
  const exempt: number[] = [];
  columns.forEach((column, place) => {
    if (table.lastHeaders[column]?.includes('%') || (place > 0 && holdsBalances(table.body, column)))
      exempt.push(place);
  });
  return { columns, exempt };
}
