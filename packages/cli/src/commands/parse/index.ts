import type { Command, CommandSettings } from '../../grammar/command';
import { toggle, withShort } from '../../grammar/option';
import { CRAWLING_GROUP, SAVE_OPTIONS } from '../../options/crawling';
import { CHOICE_OPTIONS, READING_GROUPS, VALUE_OPTIONS } from '../../options/reading';
import { FORMAT_OPTIONS, TABLE_SHAPE_OPTIONS } from '../../options/writing';

const groups = {
  Options: {
    ...CHOICE_OPTIONS,
    serialize: withShort('z', toggle('Write a record for each cell, with its headers, instead of tables')),
    ...FORMAT_OPTIONS,
    ...TABLE_SHAPE_OPTIONS,
  },
  'Into a database': {
    ...SAVE_OPTIONS,
    prune: toggle('Remove the records of files that are gone from the folders'),
  },
  'Columns and values': VALUE_OPTIONS,
  ...CRAWLING_GROUP,
  ...READING_GROUPS,
};

export type ParseSettings = CommandSettings<typeof groups>;

export const parse: Command = {
  name: 'parse',
  describe: 'Find the tables, and print them or write them to a file or a database',
  globals: ['file', 'recursive', 'output', 'loose', 'truncate'],
  groups,
  examples: [
    ['parse book.xlsx', 'Print the tables of a workbook'],
    ['parse book.xlsx -t sales -o sales.csv', 'Save one of them as CSV'],
    ['parse monthly/ --combine -o year.xlsx', 'Stack the tables of many files into one'],
    ['parse -r reports/ -o cells.db', 'Put every table under a folder into SQLite; a second run skips unchanged files'],
  ],
  load: () => import('./run'),
};
