import type { Command, CommandSettings } from '../../grammar/command';
import { toggle, wholeNumber, withShort } from '../../grammar/option';
import { CRAWLING_GROUP } from '../../options/crawling';
import { CHOICE_OPTIONS, READING_GROUPS } from '../../options/reading';
import { FORMAT_OPTIONS } from '../../options/writing';

const groups = {
  Options: {
    tables: withShort('t', toggle('Find the tables too')),
    sheet: CHOICE_OPTIONS.sheet,
    number: withShort('n', wholeNumber(0, 'Stop after this many workbooks')),
    ...FORMAT_OPTIONS,
  },
  ...CRAWLING_GROUP,
  ...READING_GROUPS,
};

export type ScanSettings = CommandSettings<typeof groups>;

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
