import { checkShapeOptions } from '../check-options';
import type { ShapeOptions } from '../options';
import type { Table } from '../table/table';
import { Analysis } from './analysis';
import { dataOnlyShape } from './data-only';
import { ShapedTable } from './shaped-table';
import { tidyShape } from './tidy';

/**
 * A table with only its data, or in tidy form. With neither option it is the table itself. The new table's rows are
 * worked out as they are read.
 *
 * @example
 * const { tables } = await readTables('report.xlsx');
 * for (const row of shapeTable(tables[0], { tidy: true }).eachRow()) console.log(row);
 */
export function shapeTable(table: Table, options: ShapeOptions): Table {
  checkShapeOptions(options);
  if (!options.dataOnly && !options.tidy) return table;
  const shape = options.tidy ? tidyShape : dataOnlyShape;
  return new ShapedTable(table, shape(new Analysis(table, options), options), options.keepTotals);
}

/** The table that `shapeTable` made this one of, or this one itself. A database keeps the cells as found. */
export const unshapeTable = (table: Table): Table => ShapedTable.unshape(table);
