import { EparseError } from '@eparse/core';
import type { SelectResult } from '@eparse/store';
import { z } from 'zod';
import { clip, takePage } from '../answer';
import type { Call, Tool } from '../tool';

const MAX_COLUMNS = 50;
/** A row's texts share this, so that a query for one long text gets much of it. */
const MAX_ROW_CHARACTERS = 10_000;
const CITING_COLUMNS = /^(excel_rc|cell|source_range)$/i;

const input = z.object({
  query: z.string().describe('One SELECT statement'),
  limit: z.int().min(1).max(1000).default(100).describe('At most this many rows'),
});

async function select(
  query: string,
  maxRows: number,
  { store, scope, signal, sqlTimeoutSeconds }: Call,
): Promise<SelectResult> {
  try {
    return await store.select(query, { maxRows, timeoutMs: 1000 * sqlTimeoutSeconds, signal, leaveOut: scope.leftOut });
  } catch (error) {
    if (!/\bfacts\b/.test(String(error)) || (await store.status()).pendingMigrations.length === 0) throw error;
    throw new EparseError('needs-migration', 'this database is older than the view facts. Query excelparse.', {
      cause: error,
    });
  }
}

export const sql: Tool<typeof input> = {
  name: 'sql',
  title: 'Query with SQL',
  description: [
    'Runs one read-only SELECT, for sums and comparisons.',
    'The view facts has a row for each number: row_label and column_label (its labels, joined by " / ", without period and unit),',
    'period (2024, 2024-Q1, 2024-03, 2024-03-31, 2023/2024 or null), period_start, period_end, value (null for a placeholder), flag, unit,',
    'scale (value * scale is in unit), role, title, "table", file, sheet, cell and hidden.',
    "role is data, total, cross-total, detail (a part of another row) or field. Always sum with role = 'data', and keep tables and units apart:",
    `select file, sheet, "table", column_label, unit, sum(value * scale), min(cell), count(*) from facts where role = 'data' and period = '2024' group by 1, 2, 3, 4, 5.`,
    'Select file, sheet and cell to cite a figure. Editions of a report repeat periods: use the tool series for those.',
    'The view excelparse has every cell, also texts: id, f_path, f_name, sheet, "excel_RC" (the cell), name and title (the table), r_path and c_path (all labels),',
    'r_header and c_header (the nearest), value (text), number, unit, role (also header, label, blank), hidden, "row" and "column" (from 0 in the table).',
    'list_tables names any further tables, which have typed columns and their sources in source_ columns.',
  ].join(' '),
  input,

  async answer({ query, limit }, call) {
    const result = await select(query, limit, call);
    const columns = result.columns.slice(0, MAX_COLUMNS);
    const maxText = Math.floor(MAX_ROW_CHARACTERS / columns.length);
    const rows = result.rows.map((row) => row.slice(0, MAX_COLUMNS).map((value) => clip(value, maxText)));
    const { items, hasMore } = await takePage(rows, limit);
    const omitted = result.columns.length - columns.length;
    const isCitable = items.length === 0 || columns.some((name) => CITING_COLUMNS.test(name));
    const mayBeHidden =
      items.length > 0 && !columns.includes('hidden') && call.scope.sheets.some(({ hasHiddenCells }) => hasHiddenCells);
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
        : 'To cite these figures, also select file, sheet and cell; from excelparse, f_path, sheet and "excel_RC".',
      hidden: mayBeHidden
        ? 'Some of these may come from hidden sheets, rows or columns. Select the column hidden to see which.'
        : undefined,
    };
  },
};
