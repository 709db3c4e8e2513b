import { RowReader } from '../../table/row-reader';
import type { Body } from '../body';
import { countFilled, profileColumns } from '../column-profile';
import type { TableParts } from '../table-parts';
import { LabelReader } from './label-reader';

// The key columns are the fewest columns at the left that tell the rows apart. A row's header (`r_header`) is its last
// label in them. Stored filters depend on that label, so these rules stay as they are while the label columns grow.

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

/** What each filled column mostly holds, from left to right. */
function describeColumns(body: Body, lines: number[]): { column: number; content: ColumnContent }[] {
  const profile = profileColumns(body, lines);
  const { words, figures, years, periods } = profile;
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

/** Whether the reader's row holds nothing but, perhaps, repeats of `cell` from a column on. */
function isBlankFrom(reader: RowReader, first: number, cell = -1): boolean {
  for (let column = reader.kinds.length - 1; column >= first; column--)
    if (reader.cells[column] !== cell && !reader.isBlank(column)) return false;
  return true;
}

function listKeyColumns({ cells, body, labelColumns, referenceColumns }: TableParts): number[] {
  const count = cells.headerColumnsFound ? countKeyColumns(body, cells.headerRows > 0) : cells.headerColumns;
  if (count > 0) return [...Array(count).keys()].filter((column) => !referenceColumns.includes(column));
  return labelColumns.filter((column, at) => at === 0 || column < cells.headerColumns);
}

/** Finds the cell that names each row in turn: its last label in the key columns. */
export class RowHeaderFinder {
  private readonly keyColumns: number[];
  private readonly labels: LabelReader;
  private whole: RowReader | undefined = undefined;
  /** The last row that had a label, with that label's column. */
  private labelledRow = -1;
  private labelColumn = -1;
  private heading = -1;

  constructor(private readonly table: TableParts) {
    this.keyColumns = listKeyColumns(table);
    this.labels = new LabelReader(table, this.keyColumns);
  }

  /** The cell, or -1. */
  find(row: number): number {
    const { keyColumns } = this;
    if (keyColumns.length === 0) return -1;
    const cells = this.labels.read(row);
    for (let key = keyColumns.length - 1; key >= 0; key--) {
      const cell = cells[keyColumns[key]!]!;
      if (cell < 0 || !this.table.body.isVisible(cell)) continue;
      this.labelledRow = row;
      this.labelColumn = keyColumns[key]!;
      return cell;
    }
    return this.findHeading(row);
  }

  /** A row with no label is named by the label above it, if that has no values of its own. */
  private findHeading(row: number): number {
    const { keyColumns, labelledRow, labelColumn } = this;
    const { grid, area, merges, headerRows, nestedLabels } = this.table.cells;
    if (!nestedLabels || keyColumns[0] !== 0) return -1;
    const whole = (this.whole ??= new RowReader({ grid, area, merges, headerRows, headerColumns: keyColumns.length }));
    if (labelledRow === row - 1 && labelColumn >= 0) {
      const cell = whole.read(labelledRow).cells[labelColumn]!;
      this.heading = isBlankFrom(whole, labelColumn + 1, cell) ? cell : -1;
    }
    return this.heading < 0 || isBlankFrom(whole.read(row), 0) ? -1 : this.heading;
  }
}
