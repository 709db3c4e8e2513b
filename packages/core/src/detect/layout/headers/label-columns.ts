// The label columns are the fewest columns at the left that tell the rows apart.
import type { Area } from '@eparse/workbook';
import { profileOf } from '../cells/columns';
import { type Cell, contentOf, count, isLone, type Row } from '../cells/row';

const MOST_LABEL_COLUMNS = 4;
const FEWEST_UNEVEN_STEPS = 4;

const cellsIn = (rows: Row[], column: number): Cell[] =>
  rows.flatMap(({ cells }) => cells.filter(({ left }) => left === column));

/** Whole numbers that only rise, as ids and line numbers do. */
function isSerial(cells: Cell[]): boolean {
  const numbers = cells.map((cell) => Number(contentOf(cell)));
  const steps = numbers.slice(1).map((number, index) => number - numbers[index]!);
  const isNoAccident =
    steps.length >= FEWEST_UNEVEN_STEPS || steps.every((step) => step === (steps.length > 1 ? steps[0] : 1));
  return steps.length > 0 && numbers.every(Number.isInteger) && steps.every((step) => step > 0) && isNoAccident;
}

/** Whether each row has a label in these columns, and no two rows in one section have the same. */
function tellApart(rows: Row[], last: number): boolean {
  const seen = new Set<string>();
  let clashes = 0;
  for (const row of rows) {
    if (isLone(row)) seen.clear();
    const key = row.cells
      .filter(({ left }) => left <= last)
      .map(contentOf)
      .join('\n');
    if (key === '' ? row.cells[0]!.role === 'word' : seen.has(key) && row.cells[0]!.style.indent === 0) clashes++;
    seen.add(key);
  }
  return clashes <= 0.1 * rows.length;
}

/** Short codes, each with its longer name beside it. */
function namesCodes(codes: Cell[], names: Cell[]): boolean {
  const [codeTexts, nameTexts] = [codes.map(contentOf), names.map(contentOf)];
  const isCode = (text: string): boolean => text.length <= 12 && !/\p{Ll}|\p{Lo}|\s/u.test(text);
  return (
    codes.every(({ role }) => role !== 'period') &&
    codeTexts.every(isCode) &&
    new Set(nameTexts).size >= 0.9 * codes.length &&
    count(nameTexts, isCode) < names.length / 2
  );
}

/** `rows` are the rows of `area` under its header. */
export function countLabelColumns(rows: Row[], area: Area, hasHeader: boolean): number {
  const columns = [...profileOf(rows)];
  if (columns.length < 2) return 0;
  const [first, firstRole] = columns[0]!;
  const firstCells = cellsIn(rows, first);
  if (firstRole === 'figure' && !(hasHeader && isSerial(firstCells.filter(({ role }) => role !== 'word')))) return 0;

  const hasFigures = columns.some(([, role], place) => place > 0 && role === 'figure');
  let last = first;
  for (const [column, role] of columns.slice(1, Math.min(MOST_LABEL_COLUMNS, columns.length - 1))) {
    if (role === 'figure') break;
    const isName = last === first && role === 'word' && namesCodes(firstCells, cellsIn(rows, column));
    const isGrouped = firstCells.length < rows.length;
    if (!(hasFigures || isGrouped) || (!isName && tellApart(rows, last))) break;
    last = column;
  }
  return last - area.left + 1;
}
