import type { Command } from '../../grammar/command';
import { groups } from './options';

export const worker: Command = {
  name: 'worker',
  describe: 'Parse queued files into the database that holds the queue',
  globals: ['output'],
  groups,
  examples: [
    ['-o postgres://user@host/cells worker', 'Take jobs until stopped'],
    ['-o postgres://user@host/cells worker --drain', 'Take jobs until none is left'],
  ],
  load: () => import('./run'),
};
