import type { Command, CommandSettings } from '../../grammar/command';
import { CRAWLING_GROUP } from '../../options/crawling';
import { CHOICE_OPTIONS, READING_GROUPS } from '../../options/reading';

const groups = { Options: CHOICE_OPTIONS, ...CRAWLING_GROUP, ...READING_GROUPS };

export type ReportSettings = CommandSettings<typeof groups>;

export const report: Command = {
  name: 'report',
  describe: 'Write one HTML page that shows each sheet with its tables outlined',
  globals: ['file', 'recursive', 'output', 'loose'],
  groups,
  examples: [
    ['report -r reports/ -o report.html', 'See what is found under a folder'],
    ['report book.xlsx --detector corners -o corners.html', "See what Python eparse's rule finds"],
  ],
  load: () => import('./run'),
};
