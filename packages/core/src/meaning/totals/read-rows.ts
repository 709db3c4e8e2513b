// Reads the numbers of each row of data, and what its labels and its place say.
import { CellKind, type LevelSpan } from '@eparse/workbook';
import { areEqualCells } from '../../cell-text/equal-cells';
import { RowRoleCode } from '../../table/roles';
import type { Body } from '../body';
import { countFilled } from '../column-profile';
import { createLevelFinder, measureIndent } from '../labels/indent';
import type { TableParts } from '../table-parts';
import { MAX_FOOT_ROWS } from '../weights';
import { namesPostings } from '../words/headers';
import { namesSide, TotalWord } from '../words/totals';
import { LabelWords } from './label-words';
import { readAmount } from './measures';
import { MAX_GROUP_TEXTS, RowItem, type RowItems, saysOfWhich } from './row-items';
import type { Series } from './series';

/** A label that starts a column further right, or an outline level down, is deeper than any indent. */
const DEPTH_PER_COLUMN = 100;
const DEPTH_PER_LEVEL = 10_000;
/** `1.3.24`, `2024-03-01`, but not `2023/24`. */
const DAY = /^\d+[-./]\d+[-./]\d/;
/** A pivot table's `(blank)` is a category like the others. */
const MINOR_LABEL = /^\p{Ll}|^\((?![Bb]lank|[Ll]eer|vide).{4,}\)$/u;

/** The grid's column that shows of each row that it is a posting, or -1. */
function findSideColumn({ body, lastHeaders }: TableParts): number {
  const isSide = (cell: number): boolean => body.isWord(cell) && namesSide(body.content(cell));
  const side = body.cells(0).find((first) => {
    const cells = isSide(first) ? body.cellsInColumn(body.sample, body.column(first)) : [];
    return cells.every(isSide) && new Set(cells.map((cell) => body.content(cell))).size === 2;
  });
  return side !== undefined ? body.grid.columns[side]! : namesPostings(lastHeaders[0]!) ? body.left : -1;
}

class RowReader {
  readonly items: RowItem[] = [];
  readonly words: LabelWords;
  /** For each column of the table, its measure or -1. */
  private readonly measures: number[];
  private readonly sideColumn: number;
  private lastLabelColumn: number;

  constructor(
    private readonly table: TableParts,
    private readonly series: Series,
    columns: number[],
  ) {
    this.words = new LabelWords(table.body);
    this.measures = new Array<number>(table.body.width).fill(-1);
    for (let measure = 0; measure < columns.length; measure++) this.measures[columns[measure]!] = measure;
    this.sideColumn = findSideColumn(table);
    this.lastLabelColumn = Math.max(0, table.cells.headerColumns - 1);
    while (this.lastLabelColumn > 0 && countFilled(table.profile, this.lastLabelColumn) === 0) this.lastLabelColumn--;
  }

  /** Puts a line's numbers into the series as those of the next item, and reads what its labels, words and dates say. */
  read(line: number): RowItem {
    const { body, cells } = this.table;
    const { columns, kinds, values, styles } = body.grid;
    const { measures, series } = this;
    const { left } = body;
    const numberKind = CellKind.Number;
    const item = new RowItem(line, body.row(line), styles[0]!);
    const start = this.items.length * series.measureCount;
    for (let cell = body.firsts[line]!, end = body.ends[line]!; cell < end; cell++) {
      const column = columns[cell]! - left;
      const isNumber = kinds[cell] === numberKind;
      const measure = measures[column]!;
      const amount = measure < 0 ? NaN : isNumber ? values[cell]! : readAmount(body, cell);
      if (!isNumber || column < cells.headerColumns)
        this.readText(item, cell, column < cells.headerColumns, cell + 1 < end && kinds[cell + 1] === numberKind);
      if (Number.isNaN(amount)) continue;
      series.values[start + measure] = amount;
      if (item.numberCount++ === 0) item.style = body.style(cell);
    }
    if (item.label >= 0) this.readLabel(item);
    return item;
  }

  private readText(item: RowItem, cell: number, isLabelColumn: boolean, precedesNumber: boolean): void {
    const { body, profile } = this.table;
    const kind = body.grid.kinds[cell];
    const isWord = body.isWord(cell);
    const isDate =
      kind === CellKind.Date ||
      (kind === CellKind.Text && !isWord && body.typeOf(cell) === 'period' && DAY.test(body.content(cell)));
    if (!isWord && !isDate && !(isLabelColumn && body.isVisible(cell))) return;
    const isLabel = isLabelColumn || item.label < 0;
    // A remark that most rows lack tells nothing about those without.
    if (isLabel || !isWord || 2 * profile.words[body.column(cell)]! > body.sample.length) item.textCount++;
    item.isPosting ||= body.grid.columns[cell] === this.sideColumn;
    item.isEntry ||= isDate || item.isPosting;
    if (isLabel) item.label = cell;
    else item.hasRemark = true;
    if (item.firstLabel < 0) item.firstLabel = cell;
    // A word among a labelled row's numbers belongs to something at the table's side.
    if (!isWord || (!isLabel && item.numberCount > 0 && precedesNumber)) return;
    const word = this.words.find(cell);
    // Right of the labels, only the word alone counts, as in a table that is labelled in two languages.
    if (isLabel ? word > item.word : word === TotalWord.Alone && item.word < TotalWord.InPhrase) {
      item.word = isLabel ? word : TotalWord.InPhrase;
      item.wordCell = cell;
    }
  }

  private readLabel(item: RowItem): void {
    const { body, cells, profile } = this.table;
    const { label, firstLabel, line } = item;
    const { bold, italic } = body.style(label);
    const column = body.column(label);
    const isWord = body.isWord(label);
    item.isLabelDisplaced = column >= cells.headerColumns && isWord && profile.figures[column]! > 0;
    item.isLabelBold = bold;
    item.isLabelMinor = italic || (isWord && MINOR_LABEL.test(body.content(label)));
    item.saysOfWhich = saysOfWhich(this.table, label) || (firstLabel !== label && saysOfWhich(this.table, firstLabel));
    item.indent = Math.ceil(measureIndent(body.grid, label));
    // A row that lacks its last labels stands over its neighbours if they continue its label. A record has only lost them.
    const isRecord = item.isEntry || (item.hasRemark && item.textCount > MAX_GROUP_TEXTS);
    const standsOver =
      column < this.lastLabelColumn &&
      (item.word !== TotalWord.None ||
        bold ||
        (!isRecord && (this.continues(line - 1, label) || this.continues(line + 1, label))));
    item.depth = DEPTH_PER_COLUMN * (standsOver ? column : this.lastLabelColumn);
  }

  private continues(line: number, label: number): boolean {
    const { body } = this.table;
    if (line < 0 || line >= body.length) return false;
    const cell = body.cellAt(line, body.column(label));
    const last = body.cells(line, this.lastLabelColumn + 1).at(-1);
    const goesFurther = last !== undefined && body.column(last) > body.column(label);
    return goesFurther && (cell < 0 || areEqualCells(body.grid, cell, label));
  }
}

/** `Venue costs` under the section `Venue`, where the row before it has a name of its own. */
function repeatsSection(body: Body, item: RowItem, above: RowItem): boolean {
  const repeats = ({ label }: RowItem): boolean =>
    label >= 0 && body.content(label).includes(body.content(item.section));
  return repeats(item) && !repeats(above);
}

/** Whether a label is that of its section, or the header of its own column. */
function namesGroup({ body, lastHeaders }: TableParts, { label, section }: RowItem): boolean {
  if (label < 0 || !body.isWord(label)) return false;
  return section >= 0
    ? areEqualCells(body.grid, label, section)
    : body.content(label) === lastHeaders[body.column(label)];
}

/** Under records that all have several numbers, an invoice's last rows have its sums alone. */
function markFoot(items: RowItem[], series: Series): void {
  const isShort = ({ numberCount }: RowItem): boolean => numberCount < items[0]!.numberCount;
  const start = items.findIndex(isShort);
  const foot = start > 0 && items.length - start <= MAX_FOOT_ROWS ? items.slice(start) : [];
  const hasAmount = (at: number): boolean => !Number.isNaN(series.get(start + at, series.measureCount - 1));
  if (foot.every((item, at) => isShort(item) && hasAmount(at))) for (const item of foot) item.isInFoot = true;
}

/** Reads the data rows among as many lines as the series has room for. */
export function readRowItems(
  table: TableParts,
  series: Series,
  columns: number[],
  codes: Uint8Array,
  levels: LevelSpan[] | undefined,
): RowItems {
  const { body } = table;
  const reader = new RowReader(table, series, columns);
  const { items, words } = reader;
  const findLevel = createLevelFinder(levels);
  let followsBreak = true;
  let followsSection = true;
  let section = -1;
  /** While rows lie beside a group label that says "Total", the column of that label. */
  let totalColumn = -1;
  let empty: RowItem | undefined;
  for (let line = 0, end = series.values.length / columns.length; line < end; line++) {
    const row = body.row(line);
    const code = codes[row];
    followsBreak ||= code !== RowRoleCode.Data || row > body.row(line - 1) + 1;
    if (code !== RowRoleCode.Data) {
      followsSection ||= code !== RowRoleCode.Blank;
      if (code === RowRoleCode.Section)
        section = body.cells(line, table.cells.headerColumns).at(-1) ?? body.lastCell(line);
      continue;
    }
    const item = reader.read(line);
    const { firstLabel } = item;
    if (firstLabel >= 0 && (totalColumn < 0 || body.column(firstLabel) <= totalColumn))
      totalColumn =
        firstLabel !== item.label && words.find(firstLabel) === TotalWord.Alone ? body.column(firstLabel) : -1;
    // The first row of a group may have its label and none of its numbers.
    if (empty && firstLabel >= 0 && body.column(firstLabel) > body.column(empty.firstLabel)) {
      item.word ||= empty.word;
      item.indent += Math.ceil(measureIndent(body.grid, empty.firstLabel));
    }
    item.depth += item.indent;
    empty = item.numberCount === 0 && firstLabel !== item.label ? item : undefined;
    if (item.numberCount === 0) continue;
    if (totalColumn >= 0 && item.word < TotalWord.InPhrase) item.word = TotalWord.Alone;
    if (levels) item.depth += DEPTH_PER_LEVEL * findLevel(body.top + row);
    item.section = section;
    if (section >= 0) item.isUnderTotal = words.find(section) === TotalWord.Alone;
    if (section >= 0 && !followsSection) item.isUnderTotal ||= repeatsSection(body, item, items.at(-1)!);
    item.namesGroup = !followsSection && namesGroup(table, item);
    item.followsBreak = followsBreak;
    item.followsSection = followsSection;
    items.push(item);
    followsBreak = followsSection = false;
  }
  markFoot(items, series);
  return { table, items, series, columns, words };
}
