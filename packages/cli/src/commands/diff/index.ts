import type { Command } from '../../grammar/command';
import { groups } from './options';

export const diff: Command = {
  name: 'diff',
  describe: 'Say what changed between two files, matching cells by their labels and periods',
  operands: '[old] [new]',
  globals: ['file', 'output', 'loose', 'truncate'],
  groups,
  examples: [
    ['diff march.xlsx april.xlsx', 'See the revisions, and the rows and periods that are new or gone'],
    ['diff old.csv new.csv -o changes.xlsx', 'Save a record for each change'],
    ['diff approved.xlsx current.xlsx --exit-code', 'Fail if anything has changed'],
  ],
  load: () => import('./run'),
};
