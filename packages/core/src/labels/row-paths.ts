import type { TableCells } from '../table/data';
import { RowReader } from '../table/row-reader';
import { labelOf } from './label';

/** Returns the function that gives the labels beside a body row, outermost first. Rows count the header rows. */
export function rowPathFinder(table: TableCells): (row: number) => string[] {
  const reader = new RowReader(table);
  return (row) => {
    const path: string[] = [];
    if (table.headerColumns > 0) reader.read(row);
    for (let column = 0; column < table.headerColumns; column++) {
      const label = labelOf(reader.value(column));
      if (label !== '' && label !== path.at(-1)) path.push(label);
    }
    return path;
  };
}
