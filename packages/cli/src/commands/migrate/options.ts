import type { CommandSettings } from '../../grammar/command';
import { texts, toggle, withShort } from '../../grammar/option';

export const groups = {
  Options: {
    migration: withShort('m', texts('NAME', 'Only this step, instead of all that are pending')),
    dryRun: toggle('List the steps, and change nothing'),
  },
};

export type MigrateSettings = CommandSettings<typeof groups>;
