import type { Command, CommandSettings } from '../../grammar/command';
import { texts, toggle, withShort } from '../../grammar/option';

const groups = {
  Options: {
    migration: withShort('m', texts('NAME', 'Only this step, instead of all that are pending')),
    dryRun: toggle('List the steps, and change nothing'),
  },
};

export type MigrateSettings = CommandSettings<typeof groups>;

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
