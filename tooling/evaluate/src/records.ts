// Scores the harm that a missed range does. A number is right if detection gives it the headers, the label and the role
// that it gets when its labelled range is given. So an edge that is off by a caption costs nothing.
import { join } from 'node:path';
import { readTables, type Table } from '@eparse/core';
import { formatTable } from './format-table';
import { type LabelledSet, type LabelledSheet, readLabels } from './labels';
import { formatMiss, formatPercent } from './report';
import { percent } from './score';

const HEADINGS = ['Sheets', 'Numbers right', 'Sheets all right', 'Wrong sheets doubted', 'Right sheets doubted'];

interface Meaning {
  columnPath: string[];
  rowPath: string[];
  role: string;
}

function listNumbers(tables: Table[]): Map<string, Meaning> {
  const numbers = new Map<string, Meaning>();
  for (const table of tables)
    table.rows.forEach((values, index) => {
      const row = table.headerRows + index;
      const rowPath = table.rowPath(index);
      values.forEach((value, column) => {
        if (typeof value !== 'number') return;
        const meaning = { columnPath: table.columns[column]!.path, rowPath, role: table.cellRole(row, column) };
        numbers.set(table.address(row, column), meaning);
      });
    });
  return numbers;
}

/** More steps in a path than the labelled range gives are no fault. */
const isRight = (given: Meaning, found: Meaning | undefined): boolean =>
  found !== undefined &&
  given.columnPath.every((step) => found.columnPath.includes(step)) &&
  given.rowPath.slice(-1).every((step) => found.rowPath.includes(step)) &&
  (given.role === 'data') === (found.role === 'data');

interface Outcome {
  shareRight: number;
  isDoubted: boolean;
  miss: string;
}

/** Undefined for a sheet whose labelled tables hold no numbers. */
async function judgeSheet(files: string, label: LabelledSheet): Promise<Outcome | undefined> {
  const read = async (range?: string): Promise<Table[]> =>
    (await readTables(join(files, label.file), { sheets: [label.sheet ?? 0], range })).tables;
  const tables = await read();
  const found = listNumbers(tables);
  const verdicts: boolean[] = [];
  for (const { range } of label.tables)
    for (const [address, given] of listNumbers(await read(range)))
      if (given.role !== 'label') verdicts.push(isRight(given, found.get(address)));
  if (verdicts.length === 0) return undefined;
  return {
    shareRight: verdicts.filter(Boolean).length / verdicts.length,
    isDoubted: tables.some(({ doubts }) => doubts.length > 0),
    miss: formatMiss(label, tables),
  };
}

export async function evaluateRecords(set: LabelledSet, options: { misses?: boolean }): Promise<string> {
  const sheets: Outcome[] = [];
  for (const label of await readLabels(set.labels)) {
    const outcome = await judgeSheet(set.files, label);
    if (outcome) sheets.push(outcome);
  }
  const right = sheets.filter(({ shareRight }) => shareRight === 1);
  const wrong = sheets.filter(({ shareRight }) => shareRight < 1);
  const shareSum = sheets.reduce((sum, { shareRight }) => sum + shareRight, 0);
  const doubted = [wrong, right].map((some) => percent(some.filter(({ isDoubted }) => isDoubted).length, some.length));
  const figures = [percent(shareSum, sheets.length), percent(right.length, sheets.length), ...doubted];
  const misses = options.misses ? wrong.map(({ miss }) => miss) : [];
  return [...misses, formatTable(HEADINGS, [[String(sheets.length), ...figures.map(formatPercent)]])].join('\n');
}
