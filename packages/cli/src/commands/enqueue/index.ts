import type { Command } from '../../grammar/command';
import { groups } from './options';

export const enqueue: Command = {
  name: 'enqueue',
  describe: 'Queue files in PostgreSQL for workers on any number of machines',
  globals: ['file', 'recursive', 'output', 'loose'],
  groups,
  examples: [['-o postgres://user@host/cells enqueue -r /mnt/reports', 'Queue a folder that every worker can read']],
  load: () => import('./run'),
};
