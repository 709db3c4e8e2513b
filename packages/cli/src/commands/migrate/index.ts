import type { Command } from '../../grammar/command';
import { groups } from './options';

export const migrate: Command = {
  name: 'migrate',
  describe: "Bring an older database, such as Python eparse's, up to date",
  globals: ['input'],
  groups,
  examples: [
    ['-i old.db migrate --dry-run', 'See which steps are pending'],
    ['-i old.db migrate', 'Apply them'],
  ],
  load: () => import('./run'),
};
