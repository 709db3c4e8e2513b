import { shapeTable } from '@eparse/core';
import { z } from 'zod';
import { compact, describeNextPage, takePage } from '../answer';
import { describeNotes, describeTable } from '../describe-table';
import { pagingInput, type Tool } from '../tool';
import { findTable } from './find-table';
import { TablePage } from './table-page';

const input = z.object({
  id: z.int().optional().describe('The id of a table from list_tables, or of any of its cells from search or sql'),
  file: z.string().optional().describe("Instead of id: the file's path or name"),
  sheet: z.string().optional().describe("With file: the sheet's name"),
  cell: z.string().optional().describe('With file: any cell of the table, such as B7'),
  form: z
    .enum(['found', 'data', 'tidy'])
    .default('found')
    .describe(
      'found: every row, as in the sheet. data: only data rows, with labels filled down. tidy: a row for each value',
    ),
  ...pagingInput('rows', 50, 500),
  column_offset: z.int().min(0).default(0).describe('In a wide table, the number of value columns to pass over'),
});

export const readTable: Tool<typeof input> = {
  name: 'read_table',
  title: 'Read a table',
  description: [
    'Reads one table, a page at a time, with its title, unit, notes and doubts.',
    `A value's cell is its column's "at" with its row's "at": B and 7 are B7. The tidy form has a column "cell".`,
    'To add up values, use the form "data" or "tidy", which leave out total rows; leave out columns whose role is "total" too.',
    'In the form "found", rows with a "role" are totals, sections or repeated headers, and must not be added in.',
    'Rows, columns and values that a person who opens the sheet does not see are marked "hidden".',
    'For a sum over more than one page, use sql.',
  ].join(' '),
  input,

  async answer({ form, limit, offset, column_offset: columnOffset, ...location }, call) {
    const found = await findTable(call, location);
    const table = shapeTable(found, { dataOnly: form === 'data', tidy: form === 'tidy' });
    const page = new TablePage(table, form, found, columnOffset);
    const rows = await takePage(page.describeRows(offset), limit);
    const { nextColumnOffset } = page;
    return {
      ...describeTable(found),
      ...compact({ notes: offset === 0 ? describeNotes(found) : null }),
      rowCount: table.height - table.headerRows,
      columns: page.describeColumns(),
      rows: rows.items,
      more: describeNextPage(rows, offset),
      moreColumns: nextColumnOffset && `There are more columns. Call again with column_offset ${nextColumnOffset}.`,
    };
  },
};
