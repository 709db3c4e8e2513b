import type { CommandSettings } from '../../grammar/command';
import { toggle } from '../../grammar/option';
import { THREAD_OPTIONS } from '../../options/crawling';
import { FILE_OPTIONS, STRICT_OPTIONS } from '../../options/reading';

export const groups = {
  Options: {
    drain: toggle('Exit when no job is left, instead of waiting for more'),
    failMissing: toggle('Fail the files of a folder that is gone, instead of giving the jobs back and stopping'),
    ...THREAD_OPTIONS,
    ...STRICT_OPTIONS,
    password: FILE_OPTIONS.password,
  },
};

export type WorkerSettings = CommandSettings<typeof groups>;
