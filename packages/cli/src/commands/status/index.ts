import type { Command } from '../../grammar/command';
import { groups } from './options';

export const status: Command = {
  name: 'status',
  describe: 'Show what a database holds, which files failed, and which tables are doubtful',
  globals: ['input', 'output'],
  groups,
  examples: [
    ['-i cells.db status', 'Count the files, tables and cells, and list the failures and the doubts'],
    ['-i cells.db status --format json', 'The same, for a program'],
  ],
  load: () => import('./run'),
};
