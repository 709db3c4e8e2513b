import { z } from 'zod';
import { clip, takePage } from '../answer';
import type { Tool } from '../tool';

const MAX_COLUMNS = 50;
/** A row's texts share this, so that a query for one long text gets much of it. */
const MAX_ROW_CHARACTERS = 10_000;
const CITING_COLUMNS = /^(excel_rc|cell|source_range)$/i;

const input = z.object({
  query: z.string().describe('One SELECT statement'),
  limit: z.int().min(1).max(1000).default(100).describe('At most this many rows'),
});

export const sql: Tool<typeof input> = {
  name: 'sql',
  title: 'Query with SQL',
  description: [
    'Runs one read-only SELECT, for sums, series and comparisons.',
    'The view excelparse has a row for each cell of each table: id, f_path and f_name (the file), sheet, "excel_RC" (the cell),',
    'name and title (the table), r_path and c_path (all labels of its row and column, joined by " / "), r_header and c_header (the nearest label),',
    'value (text), number (null unless it is one), unit, role, "row" and "column" (from 0 in the table).',
    "role is header, label, data, total, cross-total or blank. Always sum with role = 'data', or totals and headers are counted too.",
    'Keep tables and units apart:',
    `select f_path, sheet, name, c_path, unit, sum(number), min("excel_RC"), count(*) from excelparse where role = 'data' and c_header = '2024' group by 1, 2, 3, 4, 5.`,
    'Select f_path, sheet and "excel_RC" to cite a figure. list_tables names any further tables, which have typed columns and their sources in source_ columns.',
  ].join(' '),
  input,

  async answer(store, { query, limit }, { sqlTimeoutSeconds }) {
    const result = await store.select(query, { maxRows: limit, timeoutMs: 1000 * sqlTimeoutSeconds });
    const columns = result.columns.slice(0, MAX_COLUMNS);
    const maxText = Math.floor(MAX_ROW_CHARACTERS / columns.length);
    const rows = result.rows.map((row) => row.slice(0, MAX_COLUMNS).map((value) => clip(value, maxText)));
    const { items, hasMore } = await takePage(rows, limit);
    const omitted = result.columns.length - columns.length;
    const isCitable = items.length === 0 || columns.some((name) => CITING_COLUMNS.test(name));
    return {
      columns: columns.map((name) => clip(name)),
      rows: items,
      more:
        hasMore || result.truncated
          ? `There are more rows. Aggregate them, or order them and skip these ${items.length} with LIMIT and OFFSET.`
          : undefined,
      moreColumns: omitted > 0 ? `${omitted} more columns were left out. Select them by name.` : undefined,
      advice: isCitable
        ? undefined
        : 'To cite the cells behind these figures, also select f_path, sheet and "excel_RC".',
    };
  },
};
