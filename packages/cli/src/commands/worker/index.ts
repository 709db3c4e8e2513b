import type { Command, CommandSettings } from '../../grammar/command';
import { toggle } from '../../grammar/option';
import { THREAD_OPTIONS } from '../../options/crawling';
import { FILE_OPTIONS } from '../../options/reading';

const groups = {
  Options: {
    drain: toggle('Exit when no job is left, instead of waiting for more'),
    ...THREAD_OPTIONS,
    password: FILE_OPTIONS.password,
  },
};

export type WorkerSettings = CommandSettings<typeof groups>;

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
