import type { TableCells } from '../table/data';
import { RowReader } from '../table/row-reader';
import { spreadGroupLabels } from './group-labels';
import { labelOf } from './label';

/** For each column, the headers above it, outermost first. */
export function columnPaths(table: TableCells): string[][] {
  const reader = new RowReader(table);
  const header = Array.from({ length: table.headerRows }, (_, row) => reader.read(row).values().map(labelOf));
  if (table.nestedLabels && header.length > 1) spreadGroupLabels(header, table);
  return Array.from(reader.kinds, (_, column) =>
    header
      .map((labels) => labels[column]!)
      .filter((label) => label !== '')
      .filter((label, index, path) => label !== path[index - 1]),
  );
}
