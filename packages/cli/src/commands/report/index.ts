import type { Command } from '../../grammar/command';
import { groups } from './options';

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
