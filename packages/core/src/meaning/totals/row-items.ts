// The rows that have numbers, with all that their labels and formatting say about being a total.
import { CellKind, type CellStyle, type LevelSpan } from '@eparse/workbook';
import { areEqualCells } from '../../cell-text/equal-cells';
import { RowRoleCode } from '../../table/roles';
import type { Body } from '../body';
import { countFilled } from '../column-profile';
import { measureIndent } from '../labels/indent';
import { createLevelFinder } from '../labels/outline-levels';
import type { TableParts } from '../table-parts';
import { namesSide, TotalWord } from '../words/totals';
import { createLabelWordFinder } from './label-words';
import { type Measure, readAmount } from './measures';
import { Series } from './series';

/** A label that starts a column further right, or an outline level down, is deeper than any indent. */
const DEPTH_PER_COLUMN = 100;
const DEPTH_PER_LEVEL = 10_000;
/** `1.3.24`, `2024-03-01`, but not `2023/24`. */
const DAY = /^\d+[-./]\d+[-./]\d/;

export interface RowItem {
  line: number;
  row: number;
  /** The innermost label's cell, or -1. */
  label: number;
  /** Whether its label stands in a column of numbers, as at the foot of an invoice. */
  isLabelDisplaced: boolean;
  /** How many cells are labels, texts or dates. A total has fewer than the records that it adds up. */
  textCount: number;
  /** How many of the measures it has. */
  numberCount: number;
  /** Whether it has a date, or is marked as a debit or a credit. */
  isEntry: boolean;
  word: TotalWord;
  /** The cell that has the `word`, or -1. */
  wordCell: number;
  /** Whether it lies under a section, or beside a group label, that says "Total". */
  isUnderTotal: boolean;
  /** The cell of the section that it lies in, or -1. */
  section: number;
  depth: number;
  isLabelBold: boolean;
  /** That of its first number. */
  style: CellStyle;
  /** Whether a blank row, a section or a header lies right above it. */
  followsBreak: boolean;
  /** The same for a section or a header alone. */
  followsSection: boolean;
}

export interface RowItems {
  table: TableParts;
  items: RowItem[];
  series: Series;
  /** The table's column for each measure. */
  columns: number[];
}

/** A row that lacks its last labels stands over its neighbours if they continue its label. Else it has only lost them. */
function measureDepth({ body, cells, profile }: TableParts, line: number, label: number, word: TotalWord): number {
  let last = Math.max(0, cells.headerColumns - 1);
  while (last > 0 && countFilled(profile, last) === 0) last--;
  const column = body.column(label);
  const indent = measureIndent(body.grid, label);
  if (column >= last) return DEPTH_PER_COLUMN * last + indent;
  const isContinued = (other: number): boolean => {
    if (other < 0 || other >= body.length) return false;
    const cell = body.cellAt(other, column);
    return cell < 0 || areEqualCells(body.grid, cell, label);
  };
  const standsOver =
    word !== TotalWord.None || body.style(label).bold || isContinued(line - 1) || isContinued(line + 1);
  return DEPTH_PER_COLUMN * (standsOver ? column : last) + indent;
}

/** Puts a line's numbers into the series, and returns the cell of the first, or -1. `measures` has -1 for other columns. */
function readMeasures(body: Body, line: number, measures: number[], series: Series, item: number): number {
  const { columns, kinds, values } = body.grid;
  const { left } = body;
  const numberKind = CellKind.Number;
  const start = item * series.measureCount;
  let firstNumber = -1;
  for (let cell = body.firsts[line]!, end = body.ends[line]!; cell < end; cell++) {
    const measure = measures[columns[cell]! - left]!;
    if (measure < 0) continue;
    const amount = kinds[cell] === numberKind ? values[cell]! : readAmount(body, cell);
    if (Number.isNaN(amount)) continue;
    series.values[start + measure] = amount;
    if (firstNumber < 0) firstNumber = cell;
  }
  return firstNumber;
}

interface RowTexts extends Pick<RowItem, 'label' | 'textCount' | 'isEntry' | 'word' | 'wordCell'> {
  /** The outermost label's cell, or -1. */
  firstLabel: number;
}

/** What a line's labels, words and dates say. `firstNumber` is the cell of its first measure. */
function readTexts(
  { body, cells }: TableParts,
  line: number,
  firstNumber: number,
  findWord: (cell: number) => TotalWord,
  sideColumn: number,
): RowTexts {
  const { columns, kinds } = body.grid;
  const numberKind = CellKind.Number;
  const labelsEnd = body.left + cells.headerColumns;
  const texts: RowTexts = {
    firstLabel: -1,
    label: -1,
    textCount: 0,
    isEntry: false,
    word: TotalWord.None,
    wordCell: -1,
  };
  for (let cell = body.firsts[line]!, end = body.ends[line]!; cell < end; cell++) {
    const kind = kinds[cell];
    const isLabelColumn = columns[cell]! < labelsEnd;
    if (kind === numberKind && !isLabelColumn) continue;
    const isWord = body.isWord(cell);
    const isDate =
      kind === CellKind.Date ||
      (kind === CellKind.Text && !isWord && DAY.test(body.content(cell)) && body.typeOf(cell) === 'period');
    if (!isWord && !isDate && !(isLabelColumn && body.isVisible(cell))) continue;
    texts.textCount++;
    texts.isEntry ||= isDate || columns[cell] === sideColumn;
    const isLabel = isLabelColumn || texts.label < 0;
    if (isLabel) texts.label = cell;
    if (texts.firstLabel < 0) texts.firstLabel = cell;
    // A word among a labelled row's numbers belongs to something at the table's side.
    const isAmongNumbers =
      !isLabel && firstNumber >= 0 && firstNumber < cell && cell + 1 < end && kinds[cell + 1] === numberKind;
    const own = isWord && !isAmongNumbers ? findWord(cell) : TotalWord.None;
    // Right of the labels, only the word alone counts, as in a table that is labelled in two languages.
    if (isLabel ? own > texts.word : own === TotalWord.Alone && texts.word < TotalWord.InPhrase) {
      texts.word = isLabel ? own : TotalWord.InPhrase;
      texts.wordCell = cell;
    }
  }
  return texts;
}

/** The grid's column that says of each row whether it is a debit or a credit, or -1. */
function findSideColumn({ body }: TableParts): number {
  const isSide = (cell: number): boolean => body.isWord(cell) && namesSide(body.content(cell));
  const column = body
    .cells(0)
    .filter(isSide)
    .map((cell) => body.column(cell))
    .find((one) => {
      const cells = body.cellsInColumn(body.sample, one);
      return cells.every(isSide) && new Set(cells.map((cell) => body.content(cell))).size === 2;
    });
  return column === undefined ? -1 : body.left + column;
}

/** Reads the data rows among the first `lineCount` lines. */
export function readRowItems(
  table: TableParts,
  chosen: Measure[],
  codes: Uint8Array,
  levels: LevelSpan[] | undefined,
  lineCount: number,
): RowItems {
  const { body, cells } = table;
  const columns = chosen.map(({ column }) => column);
  const measures = new Array<number>(body.width).fill(-1);
  columns.forEach((column, measure) => (measures[column] = measure));
  const series = new Series(
    lineCount,
    columns.length,
    new Set(chosen.flatMap(({ isAmount }, at) => (isAmount ? [] : [at]))),
  );
  const sideColumn = findSideColumn(table);
  const findWord = createLabelWordFinder(table);
  const findLevel = createLevelFinder(levels);
  const isDisplaced = (label: number): boolean =>
    body.column(label) >= cells.headerColumns && table.numberColumns.includes(body.column(label)) && body.isWord(label);
  const items: RowItem[] = [];
  let followsBreak = true;
  let followsSection = true;
  let section = -1;
  let totalGroupColumn = -1;

  for (let line = 0; line < lineCount; line++) {
    const row = body.row(line);
    if (line > 0 && row > body.row(line - 1) + 1) followsBreak = true;
    if (codes[row] !== RowRoleCode.Data) {
      followsBreak = true;
      followsSection ||= codes[row] !== RowRoleCode.Blank;
      if (codes[row] === RowRoleCode.Section) section = body.lastCell(line);
      continue;
    }
    const firstNumber = readMeasures(body, line, measures, series, items.length);
    const { firstLabel, label, textCount, isEntry, word, wordCell } = readTexts(
      table,
      line,
      firstNumber,
      findWord,
      sideColumn,
    );
    const labelColumn = firstLabel >= 0 ? body.column(firstLabel) : -1;
    if (firstLabel >= 0 && (totalGroupColumn < 0 || labelColumn <= totalGroupColumn))
      totalGroupColumn =
        label !== firstLabel && body.isWord(firstLabel) && findWord(firstLabel) === TotalWord.Alone ? labelColumn : -1;
    if (firstNumber < 0) continue;
    const indent = label >= 0 ? measureDepth(table, line, label, word) : 0;
    items.push({
      line,
      row,
      label,
      isLabelDisplaced: label >= 0 && isDisplaced(label),
      textCount,
      numberCount: series.count(items.length),
      isEntry,
      wordCell,
      section,
      word: totalGroupColumn >= 0 && word < TotalWord.InPhrase ? TotalWord.Alone : word,
      isUnderTotal: section >= 0 && body.isWord(section) && findWord(section) === TotalWord.Alone,
      depth: DEPTH_PER_LEVEL * findLevel(cells.area.top + row) + indent,
      isLabelBold: label >= 0 && body.style(label).bold,
      style: body.style(firstNumber),
      followsBreak,
      followsSection,
    });
    followsBreak = followsSection = false;
  }
  return { table, items, series, columns };
}

/** The items next to one, above it (-1) or below it (1), as far as the next total or section. In the sheet's order. */
export function listNeighbours(
  items: RowItem[],
  index: number,
  step: 1 | -1,
  isTotal: (index: number) => boolean,
): number[] {
  const run: number[] = [];
  for (let next = index + step; next >= 0 && next < items.length && !isTotal(next); next += step) {
    if (step === 1 && run.length > 0 && items[next]!.followsSection) break;
    run.push(next);
    if (step === -1 && items[next]!.followsSection) break;
  }
  return step === 1 ? run : run.reverse();
}

export const isBolder = (item: RowItem, other: RowItem): boolean =>
  (item.isLabelBold && !other.isLabelBold && (item.style.bold || !other.style.bold)) ||
  (item.style.bold && !other.style.bold);

export const isRuledOff = ({ style }: RowItem, { style: other }: RowItem): boolean =>
  (style.borderTop && !other.borderTop) || (style.fill !== other.fill && style.fill !== '');

export const looksAlike = (item: RowItem, other: RowItem): boolean =>
  item.depth === other.depth && item.isLabelBold === other.isLabelBold && item.style.bold === other.style.bold;
