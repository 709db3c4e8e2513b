import { holdsText, textOf } from '@eparse/workbook/internal';
import { areTypedLines } from '../../cell-text/wording';
import type { TableCells } from '../../table/data';
import { RowReader } from '../../table/row-reader';
import type { TableParts } from '../table-parts';
import { spreadGroupLabels } from './group-labels';
import { createLabelFinder, toLabel } from './label';
import { findWraps, joinLines } from './wrapped-headers';

/** For each header row, the label over each column. A merged label repeats over its span. */
export function readHeader({ grid, area, merges, headerRows, headerColumns, nestedLabels }: TableCells): string[][] {
  const headerMerges = merges.filter(({ top }) => top < area.top + headerRows);
  const reader = new RowReader({ grid, area, merges: headerMerges, headerRows, headerColumns });
  const readLiteral = createLabelFinder(grid);
  const readLabel = (cell: number): string => {
    const label = readLiteral(cell);
    if (!nestedLabels || !label.includes('- ') || !holdsText(grid.kinds[cell]!)) return label;
    return textOf(grid, cell)
      .trim()
      .split(/\s*\n\s*/)
      .map(toLabel)
      .reduce(joinLines);
  };
  const header: string[][] = [];
  for (let row = 0; row < headerRows; row++) {
    const { cells } = reader.read(row);
    const labels: string[] = [];
    for (let column = 0; column < cells.length; column++)
      labels.push(column > 0 && cells[column] === cells[column - 1] ? labels[column - 1]! : readLabel(cells[column]!));
    const isRule = nestedLabels && row > 0 && areTypedLines(labels.filter((label) => label !== ''));
    header.push(isRule ? labels.fill('') : labels);
  }
  return header;
}

function toPaths(header: string[][], width: number, wraps: boolean[][] = []): string[][] {
  const paths: string[][] = [];
  for (let column = 0; column < width; column++) {
    const path: string[] = [];
    let last = '';
    for (let row = 0; row < header.length; row++) {
      const label = header[row]![column]!;
      if (label === '' || label === last) continue;
      path.push(wraps[row - 1]?.[column] && path.length > 0 ? joinLines(path.pop()!, label) : label);
      last = label;
    }
    paths.push(path);
  }
  return paths;
}

const countDistinct = (paths: string[][]): number => new Set(paths.map((path) => path.join('\n'))).size;

/** 1, 2, 3 or (1), (2), (3). */
function isNumbering(labels: string[]): boolean {
  if (labels.some((label) => /^\p{L}/u.test(label))) return false;
  const numbers = [...new Set(labels)]
    .filter((label) => label !== '')
    .map((label) => Math.abs(Number(label.replace(/[()]/g, ''))));
  return (
    numbers.length > 2 &&
    numbers[0]! <= 2 &&
    numbers.every((number, index) => index === 0 || number > numbers[index - 1]!)
  );
}

/** For each column, the headers above it, outermost first. `header` is what `readHeader` gave, and is filled in. */
export function findColumnPaths(parts: TableParts, header: string[][]): string[][] {
  const table = parts.cells;
  const width = table.area.right - table.area.left + 1;
  if (!table.nestedLabels || header.length < 2) return toPaths(header, width);
  const wraps = findWraps(table, header);
  spreadGroupLabels(header, parts, wraps);
  // A group's label may be broken too, and has just been spread.
  wraps.forEach((goesOn, row) => {
    const isLikeLast = (column: number): boolean =>
      [row, row + 1].every((at) => header[at]![column] === header[at]![column - 1]);
    for (let column = 1; column < width; column++) if (isLikeLast(column)) goesOn[column] = goesOn[column - 1]!;
  });
  const all = toPaths(header, width, wraps);
  if (!header.some(isNumbering)) return all;
  // A row that only numbers the columns is no part of their names, unless it is what tells them apart.
  const namingRows = header.map((labels) => (isNumbering(labels) ? labels.map(() => '') : labels));
  const named = toPaths(namingRows, width, wraps);
  return countDistinct(named) >= countDistinct(all) ? named : all;
}
