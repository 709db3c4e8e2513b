// How a table uses its label columns, as far as a sample of its rows shows.
import { areEqualCells } from '../../cell-text/equal-cells';
import { RowRoleCode } from '../../table/roles';
import type { Body } from '../body';
import { countFilled } from '../column-profile';
import type { TableParts } from '../table-parts';
import { LIMITS } from '../weights';
import { isPeriodStep, namesChange, namesRecords } from '../words/headers';
import { createTotalWordFinder, OF_WHICH, TotalWord } from '../words/totals';
import { findNumbering } from './label';
import { isDittoCell } from './label-reader';

// A blank label repeats the one above it only in a column that groups the rows. Anywhere else it is missing.

/** One header row that names each column, over rows with no sections and no subtotals. */
function isRecordList({ cells, lastHeaders, numberColumns }: TableParts): boolean {
  const codes = cells.rowRoleCodes;
  const hasGroups =
    codes !== undefined &&
    (codes.includes(RowRoleCode.Section) || codes.indexOf(RowRoleCode.Total) !== codes.lastIndexOf(RowRoleCode.Total));
  return cells.headerRows <= 1 && !hasGroups && !numberColumns.some((column) => isPeriodStep(lastHeaders[column]!));
}

/** `K-101`, a blank, `K-103`: the series has left room for each blank. */
function skipsBlanks({ body }: TableParts, cells: number[]): boolean {
  const offsets = cells.flatMap((cell, place) =>
    cell < 0 ? [] : Number(/\d+$/.exec(body.content(cell))?.[0]) - place,
  );
  const hasInnerBlank = cells.some((cell, place) => cell >= 0 && cells[place - 1] === -1);
  return hasInnerBlank && offsets.every((offset) => offset === offsets[0]);
}

/** A line's first label in some columns, or -1. */
function findLabel(body: Body, line: number, columns: number[]): number {
  let cell = -1;
  for (let index = 0; cell < 0 && index < columns.length; index++) cell = body.cellAt(line, columns[index]!);
  return cell;
}

/** Whether some label columns group the rows. `lines` are the first rows of values, and `inner` the later label columns. */
export function groupsRows(table: TableParts, lines: number[], columns: number[], inner: number[]): boolean {
  const { body } = table;
  const cells: number[] = [];
  let blanks = 0;
  const blanksUnderLabels: number[] = [];
  let repeats = 0;
  let above = -1;
  // Where a record lacks its last label, blanks are likely to be gaps too.
  let hasGaps = false;
  for (const line of lines) {
    const cell = findLabel(body, line, columns);
    if (findLabel(body, line, inner) < 0) {
      hasGaps ||= cell >= 0 && (table.cells.rowRoleCodes?.[body.row(line)] ?? RowRoleCode.Data) === RowRoleCode.Data;
      continue;
    }
    if (cell < 0 && above >= 0) blanksUnderLabels.push(body.row(line));
    if (cell < 0) blanks++;
    else if (above >= 0 && areEqualCells(body.grid, cell, above)) repeats++;
    cells.push((above = cell));
  }
  // The sum under a ledger has neither the date nor the number of its last entry.
  const areTotals = blanksUnderLabels.every((row) => table.cells.rowRoleCodes?.[row] === RowRoleCode.Total);
  if (areTotals && repeats === 0 && 2 * blanksUnderLabels.length < cells.length - blanks) return false;
  if (!isRecordList(table)) return repeats <= blanks;
  if (cells[0] === -1 || repeats > LIMITS.repeatsPerBlank * blanks || skipsBlanks(table, cells)) return false;
  const isDoubtful = hasGaps || namesRecords(table.lastHeaders[columns[0]!]!);
  return isDoubtful
    ? blanks >= LIMITS.groupedRecordShare * (cells.length + Number(hasGaps))
    : blanks > LIMITS.groupedShare * cells.length;
}

/** Neighbouring label columns that name one thing together, such as a code and a name. Together they form one outline. */
export interface LabelGroup {
  columns: number[];
  /** Whether its label also holds for the rows under it that leave it blank. */
  groupsRows: boolean;
}

export interface LabelHabits {
  groups: LabelGroup[];
  /** Whether bold rows with values head the plain rows under them. */
  hasBoldHeadings: boolean;
  /** Labels that come again after each of the others, and so belong to it: `Austria`, `% of total`, `Belgium`, … */
  dependentLabels: Set<string>;
  /** Whether wording alone sets some label under another: such a label, `1.2`, or `of which`. */
  hasNestedWording: boolean;
  /** Whether each label also holds for a second row of figures, such as their shares or errors. */
  hasSecondRows: boolean;
}

const SAMPLE_LINES = 100;

/** Whether two columns change together. Where the left one repeats or stays blank, it groups the right one. */
function changeTogether({ body, cells }: TableParts, lines: number[], left: number, right: number): boolean {
  let together = 0;
  let apart = 0;
  let alone = 0;
  let above = -1;
  for (const line of lines) {
    const cell = body.cellAt(line, left);
    // A total has a name and no code.
    if (cell < 0 && cells.rowRoleCodes?.[body.row(line)] === RowRoleCode.Total) continue;
    if (body.cellAt(line, right) >= 0) {
      if (cell >= 0 && !(above >= 0 && (areEqualCells(body.grid, cell, above) || isDittoCell(body, cell, above))))
        together++;
      else apart++;
    } else if (cell >= 0) alone++;
    above = cell;
  }
  return together > 4 * apart && together > alone;
}

function findGroups(table: TableParts, lines: number[]): LabelGroup[] {
  const groups: LabelGroup[] = [];
  let left: number | undefined;
  for (const column of table.labelColumns) {
    const isEmpty = countFilled(table.profile, column) === 0;
    const group = groups.at(-1);
    if (group && (isEmpty || left === undefined || changeTogether(table, lines, left, column)))
      group.columns.push(column);
    else groups.push({ columns: [column], groupsRows: false });
    if (!isEmpty) left = column;
  }
  groups.slice(0, -1).forEach((group, index) => {
    const inner = groups.slice(index + 1).flatMap(({ columns }) => columns);
    group.groupsRows = groupsRows(table, lines, group.columns, inner);
  });
  return groups;
}

function hasBoldHeadings(body: Body, labels: number[]): boolean {
  const findWord = createTotalWordFinder(body.grid);
  let wasBold: boolean | undefined;
  let headings = 0;
  for (const cell of labels) {
    const { bold } = body.style(cell);
    if (!body.isWord(cell) || (bold && findWord(cell) >= TotalWord.All)) continue;
    if (wasBold === undefined && !bold) return false;
    if (wasBold && !bold) headings++;
    wasBold = bold;
  }
  return headings > 1;
}

function findDependentLabels(labels: string[], sections: number): Set<string> {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  if (counts.size === labels.length || counts.get(labels[0]!) !== 1) return new Set();
  const heads = labels.filter((label) => counts.get(label) === 1).length;
  const followsHead = (label: string, index: number): boolean =>
    counts.get(label)! > 1 && counts.get(labels[index - 1] ?? '') === 1;
  const runs = labels.filter(followsHead);
  // A label that comes once in each section, such as `Other`, belongs to the section.
  const isRegular =
    runs.length > sections &&
    runs.length >= Math.max(2, 0.8 * heads) &&
    new Set(runs).size <= Math.max(1, runs.length / 3);
  if (isRegular) return new Set(labels.filter((label) => counts.get(label)! > 1 && counts.get(label)! <= heads));
  // `% margin` may come again after only some of the others.
  const isRate = (label: string): boolean => namesChange(label) && (counts.get(label)! > 1 || label.startsWith('%'));
  const rates = labels.slice(1).filter(isRate);
  return new Set(rates.some((label) => counts.get(label)! > sections + 1) ? rates : []);
}

/** Whether a sampled label is worded as a part of another: `1.2`, or `of which`. */
function hasPartLabels(body: Body, column: number): boolean {
  for (const cell of body.cellsInColumn(body.sample, column)) {
    const label = body.content(cell);
    if (OF_WHICH.test(label) || (label.includes('.') && /\../.test(findNumbering(label) ?? ''))) return true;
  }
  return false;
}

/** Fewer may be records that lack their labels. A cross table needs one less. */
const MIN_SECOND_ROWS = 3;

function hasSecondRows(table: TableParts, lines: number[]): boolean {
  const { body, labelColumns, numberColumns, cells } = table;
  if (labelColumns.length !== 1 || numberColumns.length !== body.width - 1) return false;
  const isSecond = (line: number): boolean =>
    body.cellAt(line, labelColumns[0]!) < 0 && cells.rowRoleCodes?.[body.row(line)] !== RowRoleCode.Total;
  const seconds = lines.filter(isSecond);
  return (
    seconds.length >= MIN_SECOND_ROWS - Number(!isRecordList(table)) &&
    seconds.every((line, at) => at === 0 || line === seconds[at - 1]! + 2)
  );
}

/** The first lines that hold values, and the number of sections among them. */
function sampleLines({ body, cells }: TableParts): { lines: number[]; sections: number } {
  const lines: number[] = [];
  let sections = 0;
  for (let line = 0; line < Math.min(body.length, SAMPLE_LINES); line++) {
    const code = cells.rowRoleCodes?.[body.row(line)] ?? RowRoleCode.Data;
    if (code <= RowRoleCode.Total) lines.push(line);
    else if (code === RowRoleCode.Section) sections++;
  }
  return { lines, sections };
}

/** The last label of each line that has one, and whether none has more. */
function listLastLabels({ body, labelColumns }: TableParts, lines: number[]): { labels: number[]; areAlone: boolean } {
  const labels: number[] = [];
  let count = 0;
  for (const line of lines) {
    let last = -1;
    for (const column of labelColumns) {
      const cell = body.cellAt(line, column);
      if (cell < 0) continue;
      last = cell;
      count++;
    }
    if (last >= 0) labels.push(last);
  }
  return { labels, areAlone: count === labels.length };
}

export function findLabelHabits(table: TableParts): LabelHabits {
  const { body, labelColumns } = table;
  const { lines, sections } = sampleLines(table);
  const groups = findGroups(table, lines);
  const { labels, areAlone } = listLastLabels(table, lines);
  const dependentLabels = findDependentLabels(body.contents(groups.length === 1 && areAlone ? labels : []), sections);
  return {
    groups,
    hasBoldHeadings: hasBoldHeadings(body, labels),
    dependentLabels,
    hasNestedWording: dependentLabels.size > 0 || labelColumns.some((column) => hasPartLabels(body, column)),
    hasSecondRows: hasSecondRows(table, lines),
  };
}
