// How a table uses its label columns, as far as a sample of its rows shows.
import { areEqualCells } from '../../cell-text/equal-cells';
import type { TableCells } from '../../table/data';
import { RowRoleCode } from '../../table/roles';
import type { Body } from '../body';
import { createTotalWordFinder, TotalWord } from '../words/totals';

/** Neighbouring label columns that name one thing together, such as a code and a name. Together they form one outline. */
export interface LabelGroup {
  first: number;
  last: number;
}

export interface LabelHabits {
  groups: LabelGroup[];
  /** Whether bold rows with values head the plain rows under them. */
  hasBoldHeadings: boolean;
  /** Labels that come again after each of the others, and so belong to it: `Austria`, `% of total`, `Belgium`, … */
  dependentLabels: Set<string>;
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
      if (cell >= 0 && !(above >= 0 && areEqualCells(body.grid, cell, above))) together++;
      else apart++;
    } else if (cell >= 0) alone++;
    above = cell;
  }
  return together > 4 * apart && together > alone;
}

function findGroups(body: Body, lines: number[], labelColumns: number): LabelGroup[] {
  const groups = [{ first: 0, last: 0 }];
  for (let column = 1; column < labelColumns; column++) {
    const group = groups.at(-1)!;
    if (changeTogether(body, lines, group.last, column)) group.last = column;
    else groups.push({ first: column, last: column });
  }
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

function findDependentLabels(labels: string[]): Set<string> {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  const heads = labels.filter((label) => counts.get(label) === 1).length;
  const followsHead = (label: string, index: number): boolean =>
    counts.get(label)! > 1 && counts.get(labels[index - 1] ?? '') === 1;
  const runs = labels.filter(followsHead);
  const isRegular =
    counts.get(labels[0] ?? '') === 1 &&
    runs.length >= Math.max(2, 0.8 * heads) &&
    new Set(runs).size <= Math.max(1, runs.length / 3);
  return new Set(isRegular ? labels.filter((label) => counts.get(label)! > 1 && counts.get(label)! <= heads) : []);
}

export function findLabelHabits(table: TableCells, body: Body): LabelHabits {
  const lines: number[] = [];
  for (let line = 0; line < Math.min(body.length, SAMPLE_LINES); line++)
    if ((table.rowRoleCodes?.[body.row(line)] ?? RowRoleCode.Data) <= RowRoleCode.Total) lines.push(line);
  const groups = findGroups(body, lines, table.headerColumns);
  const labels = lines.map((line) => body.cells(line, table.headerColumns).at(-1)).filter((cell) => cell !== undefined);
  const haveOneLabel = lines.every((line) => body.cells(line, table.headerColumns).length <= 1);
  return {
    groups,
    hasBoldHeadings: hasBoldHeadings(body, labels),
    dependentLabels: findDependentLabels(
      groups.length === 1 && haveOneLabel ? labels.map((cell) => body.content(cell)) : [],
    ),
  };
}
