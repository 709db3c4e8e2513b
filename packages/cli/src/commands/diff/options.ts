import type { CommandSettings } from '../../grammar/command';
import { toggle } from '../../grammar/option';
import { THREAD_OPTIONS } from '../../options/crawling';
import { CHOICE_OPTIONS, READING_GROUPS, VALUE_OPTIONS } from '../../options/reading';
import { FORMAT_OPTIONS } from '../../options/writing';

const { columns, missingValues, trueValues, falseValues, convertText } = VALUE_OPTIONS;

export const groups = {
  Options: { exitCode: toggle('End with status 1 if anything has changed'), ...CHOICE_OPTIONS, ...FORMAT_OPTIONS },
  'Columns and values': { columns, missingValues, trueValues, falseValues, convertText },
  Threads: THREAD_OPTIONS,
  ...READING_GROUPS,
};

export type DiffSettings = CommandSettings<typeof groups>;
