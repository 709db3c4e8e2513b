// The key columns are the fewest columns at the left that tell the rows apart. A row's header (`r_header`) is its last
// label in them. Stored filters depend on that label, so these rules stay as they are while the label columns grow.
import { CellKind } from '@eparse/workbook';
import { couldBeYears } from '../../cell-text/cell-type';
import type { Body } from '../body';
import { countFilled, profileColumns } from '../column-profile';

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

/** The cells of a line that look like years, but are amounts: 2000, 2050, 2100. */
function findAmountsLikeYears(body: Body, line: number): number[] {
  const { kinds, values } = body.grid;
  const cells = body.cells(line);
  if (cells.some((cell) => body.typeOf(cell) === 'figure')) return [];
  const years = cells.slice(1).filter((cell) => kinds[cell] === CellKind.Number);
  return couldBeYears(years.map((cell) => values[cell]!)) ? [] : years;
}

/** What each filled column mostly holds, from left to right. */
function describeColumns(body: Body, lines: number[]): [column: number, content: ColumnContent][] {
  const profile = profileColumns(body, lines);
  const { words, figures, years, periods } = profile;
  for (const cell of lines.flatMap((line) => findAmountsLikeYears(body, line))) {
    years[body.column(cell)]!--;
    figures[body.column(cell)]!++;
  }
  return [...words.keys()]
    .filter((column) => countFilled(profile, column) > 0)
    .map((column) => {
      const dates = years[column]! + periods[column]!;
      if (words[column]! > figures[column]! + dates) return [column, 'word'];
      return [column, dates > 2 * figures[column]! ? 'period' : 'figure'];
    });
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
  const texts = names.map((cell) => body.content(cell));
  return new Set(texts).size >= 0.9 * codes.length && texts.filter(isCode).length < names.length / 2;
}

export function countKeyColumns(body: Body, hasHeader: boolean): number {
  const lines: number[] = [];
  for (let line = 0; line < body.length && lines.length < SAMPLE_LINES; line++)
    if (body.firstCell(line) >= 0) lines.push(line);
  const columns = describeColumns(body, lines);
  if (columns.length < 2) return 0;
  const [first, firstContent] = columns[0]!;
  const firstCells = body.cellsInColumn(lines, first);
  if (firstContent === 'figure') {
    const numbers = firstCells.filter((cell) => !body.isWord(cell)).map((cell) => body.number(cell));
    if (!hasHeader || !isSerial(numbers)) return 0;
  }

  const hasFigures = columns.some(([, content], place) => place > 0 && content === 'figure');
  const isGrouped = firstCells.length < lines.length;
  let last = first;
  for (const [column, content] of columns.slice(1, Math.min(MAX_KEY_COLUMNS, columns.length - 1))) {
    if (content === 'figure' || !(hasFigures || isGrouped)) break;
    const isName =
      last === first && content === 'word' && areNamedCodes(body, firstCells, body.cellsInColumn(lines, column));
    if (!isName && tellApart(body, lines, last)) break;
    last = column;
  }
  return last + 1;
}
