import type { TableCells } from '../table/data';
import { RowReader } from '../table/row-reader';
import { labelOf } from './label';

/** For each column, the headers above it, outermost first. */
export function columnPaths(table: TableCells): string[][] {
  const reader = new RowReader(table);
  const paths = Array.from(reader.kinds, (): string[] => []);
  for (let row = 0; row < table.headerRows; row++) {
    reader.read(row);
    paths.forEach((path, column) => {
      const label = labelOf(reader.value(column));
      if (label !== '' && label !== path.at(-1)) path.push(label);
    });
  }
  return paths;
}
