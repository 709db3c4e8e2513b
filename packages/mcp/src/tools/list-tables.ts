import type { Store, StoredSummary } from '@eparse/store';
import { z } from 'zod';
import { clip, clipList, compact, describeNextPage, takePage } from '../answer';
import { describeTable } from '../describe-table';
import { FILE_INPUT, pagingInput, type Tool, toFileFilter } from '../tool';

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

async function* describeSummaries(summaries: AsyncIterable<StoredSummary>): AsyncGenerator<object> {
  for await (const summary of summaries) {
    const columns = summary.columns.map(({ name, role = 'data', unit }) => {
      const remarks = [role !== 'data' && role, unit].filter(Boolean).join(', ');
      return `${clip(name, MAX_NAME_CHARACTERS)}${remarks && ` [${remarks}]`}`;
    });
    const rowCount = summary.height - summary.headerRows;
    yield { id: summary.id, ...describeTable(summary), rowCount, columns: clipList(columns, MAX_COLUMNS) };
  }
}

/** A model must know that a file is missing from its answers, and which other tables `sql` can read. */
async function describeDatabase(store: Store): Promise<object> {
  const { files, tables, failures } = await store.status();
  const sqlTables = (await store.typedTables()).slice(0, MAX_SQL_TABLES).map(({ name, columns }) => {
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
    "A column's role and unit follow its name in brackets. A doubt is a reason to check the table with read_table.",
    'The first page also describes the database: the files that could not be read, and the typed tables that sql can query.',
  ].join(' '),
  input,

  async answer(store, { file, sheet, limit, offset }) {
    const filter = { ...toFileFilter(file), ...(sheet !== undefined && { sheet }) };
    const page = await takePage(describeSummaries(store.summaries(filter, { offset, limit: limit + 1 })), limit);
    return {
      database: offset === 0 ? await describeDatabase(store) : undefined,
      tables: page.items,
      more: describeNextPage(page, offset),
    };
  },
};
