import type { Command } from '../../grammar/command';
import { groups } from './options';

export const scan: Command = {
  name: 'scan',
  describe: 'List spreadsheets, with their sheets or tables',
  globals: ['file', 'recursive', 'output', 'loose'],
  groups,
  examples: [
    ['scan -r -vv reports/', 'List the workbooks under a folder, with their sizes and sheets'],
    ['scan --tables book.xlsx', 'Count the tables of a workbook'],
    ['scan -r --tables reports/ -o tables.csv', "Make a list of every table's place, title and columns"],
  ],
  load: () => import('./run'),
};
