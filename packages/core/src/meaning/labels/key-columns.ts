// The key columns are the fewest columns at the left that tell the rows apart. A row's header (`r_header`) is its last
// label in them. Stored filters depend on that label, so these rules stay as they are while the label columns grow.
import { CellKind } from '@eparse/workbook';
import { couldBeYears } from '../../cell-text/cell-type';
import { TypeCode } from '../../cell-text/grid-types';
import type { Body } from '../body';
import { type ColumnProfile, countFilled, profileColumns } from '../column-profile';

const MAX_KEY_COLUMNS = 4;
const SAMPLE_LINES = 100;
const MIN_UNEVEN_STEPS = 4;

type ColumnContent = 'word' | 'period' | 'figure';

/** Whole numbers that only rise, as ids and line numbers do. */
export function isSerial(numbers: number[]): boolean {
  const steps = numbers.slice(1).map((number, index) => number - numbers[index]!);
  const isNoAccident =
    steps.length >= MIN_UNEVEN_STEPS || steps.every((step) => step === (steps.length > 1 ? steps[0] : 1));
  return steps.length > 0 && numbers.every(Number.isInteger) && steps.every((step) => step > 0) && isNoAccident;
}

/** Counts as figures the cells of a line that look like years, but are amounts: 2000, 2050, 2100. */
function recountAmounts(body: Body, line: number, { figures, years }: ColumnProfile): void {
  const { kinds, values } = body.grid;
  const cells: number[] = [];
  for (let cell = body.firstCell(line), first = cell; cell < body.ends[line]!; cell++) {
    if (body.types.code(cell) === TypeCode.Figure) return;
    if (cell > first && kinds[cell] === CellKind.Number) cells.push(cell);
  }
  if (cells.length === 0 || couldBeYears(cells.map((cell) => values[cell]!))) return;
  for (const cell of cells) {
    years[body.column(cell)]!--;
    figures[body.column(cell)]!++;
  }
}

/** What each filled column mostly holds, from left to right. */
function describeColumns(body: Body, lines: number[]): { column: number; content: ColumnContent }[] {
  const profile = profileColumns(body, lines);
  const { words, figures, years, periods } = profile;
  if (years.some(Boolean)) for (const line of lines) recountAmounts(body, line, profile);
  const columns: { column: number; content: ColumnContent }[] = [];
  for (let column = 0; column < body.width; column++) {
    if (countFilled(profile, column) === 0) continue;
    const dates = years[column]! + periods[column]!;
    const isWord = words[column]! > figures[column]! + dates;
    columns.push({ column, content: isWord ? 'word' : dates > 2 * figures[column]! ? 'period' : 'figure' });
  }
  return columns;
}

/** Whether each row has a label in the columns through `last`, and no two rows in one section have the same. */
function tellApart(body: Body, lines: number[], last: number): boolean {
  const seen = new Set<string>();
  let clashes = 0;
  for (const line of lines) {
    const first = body.firstCell(line);
    if (first === body.lastCell(line)) seen.clear();
    const key = body.joinContents(line, last + 1);
    if (key === '' ? body.isWord(first) : seen.has(key) && body.style(first).indent === 0) clashes++;
    seen.add(key);
  }
  return clashes <= 0.1 * lines.length;
}

const isCode = (text: string): boolean => text.length <= 12 && !/\p{Ll}|\p{Lo}|\s/u.test(text);

/** Short codes, each with its longer name beside it. */
function areNamedCodes(body: Body, codes: number[], names: number[]): boolean {
  if (!codes.every((cell) => body.typeOf(cell) !== 'period' && isCode(body.content(cell)))) return false;
  const texts = body.contents(names);
  return new Set(texts).size >= 0.9 * codes.length && texts.filter(isCode).length < names.length / 2;
}

export function countKeyColumns(body: Body, hasHeader: boolean): number {
  const lines: number[] = [];
  for (let line = 0; line < body.length && lines.length < SAMPLE_LINES; line++)
    if (body.firstCell(line) >= 0) lines.push(line);
  const columns = describeColumns(body, lines);
  if (columns.length < 2) return 0;
  const { column: first, content: firstContent } = columns[0]!;
  const firstCells = body.cellsInColumn(lines, first);
  if (firstContent === 'figure') {
    const numbers = firstCells.filter((cell) => !body.isWord(cell)).map((cell) => body.number(cell));
    if (!hasHeader || !isSerial(numbers)) return 0;
  }

  const hasFigures = columns.some(({ content }, place) => place > 0 && content === 'figure');
  const isGrouped = firstCells.length < lines.length;
  let last = first;
  for (const { column, content } of columns.slice(1, Math.min(MAX_KEY_COLUMNS, columns.length - 1))) {
    if (content === 'figure' || !(hasFigures || isGrouped)) break;
    const isName =
      last === first && content === 'word' && areNamedCodes(body, firstCells, body.cellsInColumn(lines, column));
    if (!isName && tellApart(body, lines, last)) break;
    last = column;
  }
  return last + 1;
}
