import type { Table } from '@eparse/core';
import { pythonType } from './records/cell-records';
import { RecordReader } from './records/record-reader';

export interface DigestOptions {
  /** The most column names, and the most row names, to list. All by default. */
  maxNames?: number;
}

function namesLike(names: Set<string>, maxNames: number): string {
  // The empty name stands for a column without a header, or a row without a label.
  const all = [...names].filter((name) => name !== '');
  const listed = all.slice(0, maxNames);
  if (listed.length === 0) return '';
  const rest = all.length - listed.length;
  return ` having names like ${listed.join(', ')}${rest > 0 ? `, … (${rest} more)` : ''}`;
}

/**
 * One sentence on a table's size, headers, labels and types, drawn from its cell records: header rows count as rows.
 * For a table of the `corners` detector it is Python eparse's, word for word.
 *
 * @example
 * console.log(tableDigest(tables[0], { maxNames: 10 }));
 */
export function tableDigest(table: Table, { maxNames = Infinity }: DigestOptions = {}): string {
  const { name, width, height } = table;
  const reader = new RecordReader(table);
  const { kinds, numbers } = reader.cells;
  const field = table.data.corner === null ? 'path' : 'header';
  const columnNames = new Set(reader.columnLabels.map((labels) => labels[field]));
  const rowNames = new Set<string>();
  const types = new Set<string>();
  for (let row = 0; row < height; row++) {
    rowNames.add(reader.read(row).rowLabels[field]);
    for (let column = 0; column < width; column++) types.add(pythonType(kinds[column]!, numbers[column]!));
  }
  return (
    `${name} is a table with ${width} column(s)${namesLike(columnNames, maxNames)}` +
    ` and ${height} row(s)${namesLike(rowNames, maxNames)}` +
    ` and contains ${width * height} cells of ${[...types].join(', ')} type(s)`
  );
}
