import { holdsText } from '@eparse/workbook/internal';
import { isColumnLetter, readColumnNumber } from '../../cell-text/column-number';
import { areTypedLines } from '../../cell-text/wording';
import { RowReader } from '../../table/row-reader';
import type { Body } from '../body';
import type { TableCells, TableParts } from '../table-parts';
import { spreadGroupLabels } from './group-labels';
import { closeUp, hasTypedFrame, labelAt, toLabel } from './label';
import { findWraps, joinLines } from './wrapped-headers';

/** A word that a hyphen and a line break part is made whole. */
function readName(body: Body, cell: number): string {
  const label = labelAt(body, cell);
  if (!label.includes('- ') || !holdsText(body.grid.kinds[cell]!)) return label;
  return body
    .content(cell)
    .split(/\s*\n\s*/)
    .map(toLabel)
    .reduce(joinLines);
}

function readNames(body: Body, cells: Int32Array, read: typeof labelAt): string[] {
  const labels = new Array<string>(cells.length).fill('');
  for (let column = 0; column < cells.length; column++)
    labels[column] =
      column > 0 && cells[column] === cells[column - 1] ? labels[column - 1]! : read(body, cells[column]!);
  return labels;
}

/** `---- 1,000 acres ----` is drawn across the columns up to the next label. */
function spreadFramed(body: Body, cells: Int32Array, labels: string[]): void {
  for (let start = 0, end = 1; end < labels.length; end++) {
    if (labels[end] === '') continue;
    if (end > start + 1 && cells[start]! >= 0 && hasTypedFrame(body.content(cells[start]!)))
      labels.fill(labels[start]!, start, end);
    start = end;
  }
}

/** For each header row, the label over each column. A merged label repeats over its span. */
export function readHeader(table: TableCells, body: Body): string[][] {
  const { grid, area, merges, headerRows, headerColumns, nestedLabels } = table;
  const headerMerges = merges.filter(({ top }) => top < area.top + headerRows);
  const reader = new RowReader({ grid, area, merges: headerMerges, headerRows, headerColumns });
  const header: string[][] = [];
  for (let row = 0; row < headerRows; row++) {
    const { cells } = reader.read(row);
    const labels = readNames(body, cells, nestedLabels ? readName : labelAt);
    if (nestedLabels && row > 0 && row === headerRows - 1) spreadFramed(body, cells, labels);
    const isRule = nestedLabels && row > 0 && areTypedLines(labels.filter(Boolean));
    header.push(isRule ? labels.fill('') : labels);
  }
  return header;
}

/** The last name over each column. A column's number counts only where it has no name. */
export function listLastHeaders(header: string[][], width: number): string[] {
  const names = new Array<string>(width).fill('');
  header.forEach((labels, row) => {
    const areNumbers = row > 0 && isNumbering(labels, row, header);
    for (let column = 0; column < labels.length; column++)
      if (labels[column] !== '' && !(areNumbers && names[column] !== '')) names[column] = closeUp(labels[column]!);
  });
  return names;
}

function toPaths(header: string[][], width: number, wraps?: boolean[][]): string[][] {
  const paths: string[][] = [];
  for (let column = 0; column < width; column++) {
    const path: string[] = [];
    let last = '';
    for (let row = 0; row < header.length; row++) {
      const label = header[row]![column]!;
      if (label === '' || label === last) continue;
      path.push(path.length > 0 && wraps?.[row - 1]![column] ? joinLines(path.pop()!, label) : label);
      last = label;
    }
    paths.push(path);
  }
  return paths;
}

const countDistinct = (paths: string[][]): number => new Set(paths.map((path) => path.join('\n'))).size;

/** Whether a row of the header only numbers the columns. A name may be merged down into it. */
function isNumbering(labels: string[], row: number, header: string[][]): boolean {
  const own = new Set(labels.filter((label, column) => label !== '' && label !== header[row - 1]?.[column]));
  if (own.size < 3) return false;
  const numbers = [...own].filter((label) => !isColumnLetter(label)).map(readColumnNumber);
  if (numbers.length === 0) return own.has('(A)') || own.has('(a)');
  return numbers.length > 1 && numbers[0]! <= 2 && numbers.every((number, at) => number >= (numbers[at - 1] ?? 0));
}

function spreadWraps(goesOn: boolean[], uppers: string[], lowers: string[]): void {
  for (let column = 1; column < goesOn.length; column++)
    if (uppers[column] === uppers[column - 1] && lowers[column] === lowers[column - 1])
      goesOn[column] = goesOn[column - 1]!;
}

/** For each column, the headers above it, outermost first. `header` is what `readHeader` gave, and is filled in. */
export function findColumnPaths(parts: TableParts, header: string[][]): string[][] {
  const table = parts.cells;
  const width = table.area.right - table.area.left + 1;
  if (!table.nestedLabels || header.length < 2) return toPaths(header, width);
  const wraps = findWraps(table, header);
  spreadGroupLabels(header, parts, wraps);
  // A group's label may be broken too, and has just been spread.
  for (let row = 0; row < wraps.length; row++) spreadWraps(wraps[row]!, header[row]!, header[row + 1]!);
  const all = toPaths(header, width, wraps);
  if (!header.some(isNumbering)) return all;
  // A row that only numbers the columns is no part of their names, unless it is what tells them apart.
  const namingRows = header.map((labels, row) => (isNumbering(labels, row, header) ? labels.map(() => '') : labels));
  const named = toPaths(namingRows, width, wraps);
  return countDistinct(named) >= countDistinct(all) ? named : all;
}
