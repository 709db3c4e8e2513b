import { firstHeader } from './columns';
import type { TableSummary } from './data';

/** Whether the `table` option, set to `text`, keeps this table. */
export function answersTo(
  table: Pick<TableSummary, 'name' | 'title' | 'columns' | 'sheet' | 'range'>,
  text: string,
): boolean {
  // A plain word that also names the sheet, as "sales" might, must not bring all of that sheet's tables.
  const place = /[!:]/.test(text) ? `${table.sheet}!${table.range}` : undefined;
  return [table.name, table.title, firstHeader(table.columns), place].some((name) =>
    name?.toLowerCase().includes(text.toLowerCase()),
  );
}
