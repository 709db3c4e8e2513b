import { columnTypes } from '../../table/column-types';
import type { TableData } from '../../table/data';
import { findPlaceholders } from './placeholders';

/** Gives the columns of a table their placeholders and their types, in place, from the cells that it has now. */
export function settleValues(table: TableData): TableData {
  const placeholders = findPlaceholders(table);
  const types = columnTypes(table, placeholders);
  table.columns.forEach((column, index) => {
    column.placeholders = placeholders[index]!;
    column.type = types[index]!;
  });
  return table;
}
