import type { Command } from '../../grammar/command';
import { groups } from './options';

export const remove: Command = {
  name: 'remove',
  describe: 'Remove the records and failures of files, folders or URLs from a database',
  globals: ['file', 'output'],
  groups,
  examples: [
    ['remove -o cells.db /mnt/old-share --dry-run', 'See what is stored from a folder, which need not exist'],
    ['remove -o cells.db https://example.com/prices.xlsx', 'Forget a URL'],
  ],
  load: () => import('./run'),
};
