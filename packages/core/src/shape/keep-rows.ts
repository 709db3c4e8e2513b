import type { TableData } from '../table/data';
import { withRange } from '../table/places';
import { pickRows } from '../table/rows';

/** The table's header rows, and at most `limit` rows under them. */
export function keepRows(table: TableData, limit: number): TableData | undefined {
  const height = table.headerRows + limit;
  const bottom = table.area.top + height - 1;
  if (bottom >= table.area.bottom) return table;
  if (height === 0) return undefined;
  const merges = table.merges
    .filter(({ top }) => top <= bottom)
    .map((merge) => ({ ...merge, bottom: Math.min(merge.bottom, bottom) }));
  const kept = Array.from({ length: height }, (_, row) => row);
  return withRange({ ...table, ...pickRows(table, kept), area: { ...table.area, bottom }, merges });
}
