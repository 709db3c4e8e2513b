import type { CommandSettings } from '../../grammar/command';
import { toggle } from '../../grammar/option';

export const groups = {
  Options: { dryRun: toggle('List the stored files that would go, and change nothing') },
};

export type RemoveSettings = CommandSettings<typeof groups>;
