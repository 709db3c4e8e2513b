import type { TableCells } from '../../table/data';
import { RowReader } from '../../table/row-reader';
import { spreadGroupLabels } from './group-labels';
import { labelOf } from './label';

const pathsOf = (header: string[][], width: number): string[][] =>
  Array.from({ length: width }, (_, column) =>
    header
      .map((labels) => labels[column]!)
      .filter((label) => label !== '')
      .filter((label, index, path) => label !== path[index - 1]),
  );

const countDistinct = (paths: string[][]): number => new Set(paths.map((path) => path.join('\n'))).size;

/** 1, 2, 3 or (1), (2), (3). */
function isNumbering(labels: string[]): boolean {
  const numbers = [...new Set(labels)]
    .filter((label) => label !== '')
    .map((label) => Math.abs(Number(label.replace(/[()]/g, ''))));
  return (
    numbers.length > 2 &&
    numbers[0]! <= 2 &&
    numbers.every((number, index) => index === 0 || number > numbers[index - 1]!)
  );
}

/** For each column, the headers above it, outermost first. */
export function columnPaths(table: TableCells): string[][] {
  const reader = new RowReader(table);
  const header = Array.from({ length: table.headerRows }, (_, row) => reader.read(row).values().map(labelOf));
  const width = reader.kinds.length;
  if (!table.nestedLabels || header.length < 2) return pathsOf(header, width);
  spreadGroupLabels(header, table);
  // A row that only numbers the columns is no part of their names, unless it is what tells them apart.
  const [all, named] = [
    pathsOf(header, width),
    pathsOf(
      header.filter((labels) => !isNumbering(labels)),
      width,
    ),
  ];
  return countDistinct(named) >= countDistinct(all) ? named : all;
}
