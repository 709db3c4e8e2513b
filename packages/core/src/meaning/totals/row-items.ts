// The rows that have numbers, with all that their labels and formatting say about being a total.
import { CellKind, type CellStyle, type LevelSpan } from '@eparse/workbook';
import { areEqualCells } from '../../cell-text/equal-cells';
import { RowRoleCode } from '../../table/roles';
import type { Body } from '../body';
import { countNumbers, holdsNumbers } from '../column-profile';
import { measureIndent } from '../labels/indent';
import { createLevelFinder } from '../labels/outline-levels';
import type { TableParts } from '../table-parts';
import { couldBeName, TotalWord } from '../words/totals';
import { createLabelWordFinder } from './label-words';
import { listRange, readAmount, Series, spread } from './series';

/** So many columns are enough to prove a sum, and keep a wide table cheap. */
const MAX_MEASURES = 10;
const MIN_LAST_ROW_MEASURES = 3;
/** A label that starts a column further right, or an outline level down, is deeper than any indent. */
const DEPTH_PER_COLUMN = 100;
const DEPTH_PER_LEVEL = 10_000;

export interface RowItem {
  line: number;
  row: number;
  /** The innermost label's cell, or -1. */
  label: number;
  /** How many cells are labels, texts or dates. A total has fewer than the records that it adds up. */
  textCount: number;
  hasDate: boolean;
  word: TotalWord;
  /** Whether that word could also be a name. */
  couldBeName: boolean;
  /** Whether it lies under a section, or beside a group label, that says "Total". */
  isUnderTotal: boolean;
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
  items: RowItem[];
  series: Series;
  /** The table's column for each measure. */
  columns: number[];
}

function spreadMeasures({ profile, numberColumns }: TableParts): number[] {
  const fullest = numberColumns.reduce((most, column) => Math.max(most, countNumbers(profile, column)), 0);
  const full = numberColumns.filter((column) => countNumbers(profile, column) >= fullest / 2);
  // Neighbours are taken in pairs, so that in a table of counts and rates by turns both are met.
  const firsts = spread(listRange(0, full.length - 2), MAX_MEASURES / 2);
  return full.length <= MAX_MEASURES ? full : [...new Set(firsts.flatMap((index) => [full[index]!, full[index + 1]!]))];
}

/** A wide table's last row may add up only a few columns, so some of those are always among the measures. */
function chooseMeasures(table: TableParts): number[] {
  const { body, numberColumns } = table;
  if (numberColumns.length <= MAX_MEASURES) return numberColumns;
  const chosen = spreadMeasures(table);
  const ofLastRow = body
    .cells(body.length - 1)
    .filter((cell) => body.grid.kinds[cell] === CellKind.Number && body.grid.values[cell] !== 0)
    .map((cell) => body.column(cell))
    .filter((column) => column >= table.cells.headerColumns && holdsNumbers(table.profile, column));
  if (ofLastRow.filter((column) => chosen.includes(column)).length >= MIN_LAST_ROW_MEASURES) return chosen;
  return [...new Set([...chosen, ...spread(ofLastRow, MIN_LAST_ROW_MEASURES)])].sort((a, b) => a - b);
}

/** A row that lacks its last labels stands over its neighbours if they continue its label. Else it has only lost them. */
function measureDepth({ body, cells }: TableParts, line: number, label: number, word: TotalWord): number {
  const last = Math.max(0, cells.headerColumns - 1);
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

interface RowTexts extends Pick<RowItem, 'label' | 'textCount' | 'hasDate' | 'word'> {
  /** The outermost label's cell, or -1. */
  firstLabel: number;
  /** The cell that has the `word`. */
  wordCell: number;
}

/** What a line's labels, words and dates say. `firstNumber` is the cell of its first measure. */
function readTexts(
  { body, cells }: TableParts,
  line: number,
  firstNumber: number,
  findWord: (cell: number) => TotalWord,
): RowTexts {
  const { columns, kinds } = body.grid;
  const numberKind = CellKind.Number;
  const labelsEnd = body.left + cells.headerColumns;
  const texts: RowTexts = {
    firstLabel: -1,
    label: -1,
    textCount: 0,
    hasDate: false,
    word: TotalWord.None,
    wordCell: -1,
  };
  for (let cell = body.firsts[line]!, end = body.ends[line]!; cell < end; cell++) {
    const kind = kinds[cell];
    const isLabelColumn = columns[cell]! < labelsEnd;
    if (kind === numberKind && !isLabelColumn) continue;
    const isWord = body.isWord(cell);
    if (!isWord && kind !== CellKind.Date && !(isLabelColumn && body.isVisible(cell))) continue;
    texts.textCount++;
    texts.hasDate ||= kind === CellKind.Date;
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

/** Reads the data rows among the first `lineCount` lines. */
export function readRowItems(
  table: TableParts,
  codes: Uint8Array,
  levels: LevelSpan[] | undefined,
  lineCount: number,
): RowItems {
  const { body, cells } = table;
  const columns = chooseMeasures(table);
  const measures = new Array<number>(body.width).fill(-1);
  columns.forEach((column, measure) => (measures[column] = measure));
  const series = new Series(lineCount, columns.length);
  const findWord = createLabelWordFinder(table);
  const findLevel = createLevelFinder(levels);
  const items: RowItem[] = [];
  let followsBreak = true;
  let followsSection = true;
  let isTotalSection = false;
  let totalGroupColumn = -1;

  for (let line = 0; line < lineCount; line++) {
    const row = body.row(line);
    if (line > 0 && row > body.row(line - 1) + 1) followsBreak = true;
    if (codes[row] !== RowRoleCode.Data) {
      followsBreak = true;
      followsSection ||= codes[row] !== RowRoleCode.Blank;
      const heading = codes[row] === RowRoleCode.Section ? body.lastCell(line) : -1;
      if (heading >= 0) isTotalSection = body.isWord(heading) && findWord(heading) === TotalWord.Alone;
      continue;
    }
    const firstNumber = readMeasures(body, line, measures, series, items.length);
    const { firstLabel, label, textCount, hasDate, word, wordCell } = readTexts(table, line, firstNumber, findWord);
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
      textCount,
      hasDate,
      word: totalGroupColumn >= 0 && word < TotalWord.InPhrase ? TotalWord.Alone : word,
      couldBeName: word === TotalWord.Alone && couldBeName(body.content(wordCell)),
      isUnderTotal: isTotalSection,
      depth: DEPTH_PER_LEVEL * findLevel(cells.area.top + row) + indent,
      isLabelBold: label >= 0 && body.style(label).bold,
      style: body.style(firstNumber),
      followsBreak,
      followsSection,
    });
    followsBreak = followsSection = false;
  }
  return { items, series, columns };
}

export const isBolder = (item: RowItem, other: RowItem): boolean =>
  (item.isLabelBold && !other.isLabelBold && (item.style.bold || !other.style.bold)) ||
  (item.style.bold && !other.style.bold);

export const isRuledOff = ({ style }: RowItem, { style: other }: RowItem): boolean =>
  (style.borderTop && !other.borderTop) || (style.fill !== other.fill && style.fill !== '');

export const looksAlike = (item: RowItem, other: RowItem): boolean =>
  item.depth === other.depth && item.isLabelBold === other.isLabelBold && item.style.bold === other.style.bold;
