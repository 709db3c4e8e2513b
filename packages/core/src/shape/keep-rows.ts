import type { TableData } from '../table/data';
import { withRange } from '../table/places';

/** The table's header rows, and at most `limit` rows under them. */
export function keepRows(table: TableData, limit: number): TableData | undefined {
  const bottom = table.area.top + table.headerRows + limit - 1;
  if (bottom >= table.area.bottom) return table;
  if (bottom < table.area.top) return undefined;
  const merges = table.merges
    .filter(({ top }) => top <= bottom)
    .map((merge) => ({ ...merge, bottom: Math.min(merge.bottom, bottom) }));
  return withRange({ ...table, area: { ...table.area, bottom }, merges, labelledBy: table.labelledBy ?? table });
}
