import type { Command } from '../../grammar/command';
import { groups } from './options';

export const parse: Command = {
  name: 'parse',
  describe: 'Find the tables, and print them or write them to a file or a database',
  globals: ['file', 'recursive', 'output', 'loose', 'truncate'],
  groups,
  examples: [
    ['parse book.xlsx', 'Print the tables of a workbook'],
    ['parse book.xlsx --facts', 'List each number with its labels, period, unit and scale'],
    ['parse -r reports/ --facts -o facts.parquet', 'Stack the numbers of all files, ready for a pivot or a chart'],
    ['parse book.xlsx -t sales -o sales.csv', 'Save one of them as CSV'],
    ['parse monthly/ --combine -o year.xlsx', 'Stack the tables of many files into one'],
    ['parse monthly/ -o cells.db --data-only --into orders', 'Fill an ordinary SQL table, without the totals'],
    ['parse -r reports/ -o cells.db', 'Put every table under a folder into SQLite; a second run skips unchanged files'],
  ],
  load: () => import('./run'),
};
