// How a table uses its label columns, as far as a sample of its rows shows.
import { areEqualCells } from '../../cell-text/equal-cells';
import { RowRoleCode } from '../../table/roles';
import type { Body } from '../body';
import { countFilled } from '../column-profile';
import type { TableParts } from '../table-parts';
import { createTotalWordFinder, OF_WHICH, TotalWord } from '../words/totals';
import { groupsRows } from './fill-down';
import { findNumbering } from './label';
import { isDittoCell } from './label-reader';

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
}

const SAMPLE_LINES = 100;

/** Whether two columns change together. Where the left one repeats or stays blank, it groups the right one. */
function changeTogether(body: Body, lines: number[], left: number, right: number): boolean {
  let together = 0;
  let apart = 0;
  let alone = 0;
  let above = -1;
  for (const line of lines) {
    const cell = body.cellAt(line, left);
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
  const { body } = table;
  const groups: LabelGroup[] = [];
  let left: number | undefined;
  for (const column of table.labelColumns) {
    const isEmpty = countFilled(table.profile, column) === 0;
    const group = groups.at(-1);
    if (group && (isEmpty || left === undefined || changeTogether(body, lines, left, column)))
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
  const areBold = labels
    .filter((cell) => body.isWord(cell) && !(body.style(cell).bold && findWord(cell) >= TotalWord.All))
    .map((cell) => body.style(cell).bold);
  const headings = areBold.filter((isBold, index) => isBold && areBold[index + 1] === false);
  return areBold[0] === true && headings.length > 1;
}

function findDependentLabels(labels: string[], sections: number): Set<string> {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  const heads = labels.filter((label) => counts.get(label) === 1).length;
  const followsHead = (label: string, index: number): boolean =>
    counts.get(label)! > 1 && counts.get(labels[index - 1] ?? '') === 1;
  const runs = labels.filter(followsHead);
  // A label that comes once in each section, such as `Other`, belongs to the section.
  const isRegular =
    runs.length > sections &&
    counts.get(labels[0] ?? '') === 1 &&
    runs.length >= Math.max(2, 0.8 * heads) &&
    new Set(runs).size <= Math.max(1, runs.length / 3);
  return new Set(isRegular ? labels.filter((label) => counts.get(label)! > 1 && counts.get(label)! <= heads) : []);
}

export function findLabelHabits(table: TableParts): LabelHabits {
  const { body, cells, labelColumns } = table;
  const lines: number[] = [];
  let sections = 0;
  for (let line = 0; line < Math.min(body.length, SAMPLE_LINES); line++) {
    const code = cells.rowRoleCodes?.[body.row(line)] ?? RowRoleCode.Data;
    if (code <= RowRoleCode.Total) lines.push(line);
    else if (code === RowRoleCode.Section) sections++;
  }
  const groups = findGroups(table, lines);
  const listLabels = (line: number): number[] =>
    labelColumns.map((column) => body.cellAt(line, column)).filter((cell) => cell >= 0);
  const rows = lines.map(listLabels);
  const labels = rows.map((own) => own.at(-1)).filter((cell) => cell !== undefined);
  const haveOneLabel = groups.length === 1 && rows.every((own) => own.length <= 1);
  const dependentLabels = findDependentLabels(haveOneLabel ? labels.map((cell) => body.content(cell)) : [], sections);
  const nests = (label: string): boolean => OF_WHICH.test(label) || /\../.test(findNumbering(label) ?? '');
  return {
    groups,
    hasBoldHeadings: hasBoldHeadings(body, labels),
    dependentLabels,
    hasNestedWording:
      dependentLabels.size > 0 || body.sample.flatMap(listLabels).some((cell) => nests(body.content(cell))),
  };
}
