import type { StoredSummary } from '@eparse/store';
import { z } from 'zod';
import { clip, clipList, compact, describeNextPage, takePage } from '../answer';
import { describeTable } from '../describe-table';
import { type Call, FILE_INPUT, pagingInput, type Tool, toFileFilter } from '../tool';

const MAX_COLUMNS = 20;
const MAX_NAME_CHARACTERS = 100;
const MAX_FAILURES = 5;
const MAX_SQL_TABLES = 20;
const MAX_SQL_COLUMNS = 60;

const input = z.object({
  file: FILE_INPUT,
  sheet: z.string().optional().describe('Only the sheets of this name'),
  ...pagingInput('tables', 20, 100),
});

async function* describeSummaries(
  summaries: AsyncIterable<StoredSummary>,
  { scope }: Call,
  offset: number,
): AsyncGenerator<object> {
  let index = 0;
  for await (const summary of summaries) {
    if (!scope.has(summary.file, summary.sheet) || index++ < offset) continue;
    const columns = summary.columns.map(({ name, role, unit }) => {
      const remarks = [role !== 'data' && role, unit].filter(Boolean).join(', ');
      return `${clip(name, MAX_NAME_CHARACTERS)}${remarks && ` [${remarks}]`}`;
    });
    const rowCount = summary.height - summary.headerRows;
    yield { id: summary.id, ...describeTable(summary), rowCount, columns: clipList(columns, MAX_COLUMNS) };
  }
}

/** A model must know that a file is missing from its answers, and which other tables `sql` can read. */
async function describeDatabase({ store, scope }: Call): Promise<object> {
  const { failures } = await store.status();
  const files = new Set(scope.sheets.map(({ file }) => file)).size;
  const tables = scope.sheets.reduce((sum, sheet) => sum + sheet.tables, 0);
  const sqlTables = (await store.typedTables({ leaveOut: scope.leftOut }))
    .slice(0, MAX_SQL_TABLES)
    .map(({ name, columns }) => {
      const described = columns.map((column) => `${column.name} [${column.type ?? 'empty'}]`);
      return { name, columns: clipList(described, MAX_SQL_COLUMNS) };
    });
  const failedFiles = failures.map(({ path, reason }) => `${path}: ${reason}`);
  return compact({ files, tables, failedFiles: clipList(failedFiles, MAX_FAILURES), sqlTables });
}

export const listTables: Tool<typeof input> = {
  name: 'list_tables',
  title: 'List the tables',
  description: [
    'Lists the tables, each with its id, file, sheet, range, title, size, columns, units and doubts.',
    "A column's role and unit follow its name in brackets. A doubt names a range to check with read_range.",
    'The first page also describes the database: the files that could not be read, and the typed tables that sql can query.',
  ].join(' '),
  input,

  async answer({ file, sheet, limit, offset }, call) {
    const filter = { ...toFileFilter(file), ...(sheet !== undefined && { sheet }) };
    const page = await takePage(describeSummaries(call.store.summaries(filter), call, offset), limit);
    return {
      database: offset === 0 ? await describeDatabase(call) : undefined,
      tables: page.items,
      more: describeNextPage(page, offset),
    };
  },
};
