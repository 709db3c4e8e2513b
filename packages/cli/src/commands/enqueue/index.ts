import type { Command, CommandSettings } from '../../grammar/command';
import { FOLDER_OPTIONS, SAVE_OPTIONS } from '../../options/crawling';
import { CHOICE_OPTIONS, READING_GROUPS, VALUE_OPTIONS } from '../../options/reading';

const groups = {
  Options: { ...CHOICE_OPTIONS, ...FOLDER_OPTIONS, ...SAVE_OPTIONS },
  'Columns and values': VALUE_OPTIONS,
  ...READING_GROUPS,
};

export type EnqueueSettings = CommandSettings<typeof groups>;

export const enqueue: Command = {
  name: 'enqueue',
  describe: 'Queue files in PostgreSQL for workers on any number of machines',
  globals: ['file', 'recursive', 'output', 'loose'],
  groups,
  examples: [['-o postgres://user@host/cells enqueue -r /mnt/reports', 'Queue a folder that every worker can read']],
  load: () => import('./run'),
};
