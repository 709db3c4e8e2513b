import { checkReadOptions, type ReadOptions } from '@eparse/core/internal';
import type { RunOptions } from '@eparse/crawler';
import type { Context } from '../context';
import type { GlobalSettings } from '../grammar/command';
import { pick, type Settings } from '../grammar/option';
import { type FOLDER_OPTIONS, THREAD_OPTIONS } from '../options/crawling';
import {
  type CHOICE_OPTIONS,
  DETECTION_OPTIONS,
  FILE_OPTIONS,
  LIMIT_OPTIONS,
  type RULE_OPTIONS,
  SHAPE_OPTIONS,
  VALUE_OPTIONS,
} from '../options/reading';

/** These go to the library under the names that they have here. */
const PASSED_ON = { ...DETECTION_OPTIONS, ...VALUE_OPTIONS, ...SHAPE_OPTIONS, ...FILE_OPTIONS, ...LIMIT_OPTIONS };

/** The settings of a command that reads files. */
export type FileSettings = GlobalSettings &
  Settings<
    typeof PASSED_ON & typeof CHOICE_OPTIONS & typeof FOLDER_OPTIONS & typeof RULE_OPTIONS & typeof THREAD_OPTIONS
  >;

export const resolvePassword = ({ password }: Pick<FileSettings, 'password'>): string | undefined =>
  password ?? (process.env.EPARSE_PASSWORD || undefined);

/** Flags win over the environment, also those that only imply a detector. */
function chooseDetector({ detector, loose, nacount, excludeNested }: FileSettings): ReadOptions['detector'] {
  const preferred = process.env.EPARSE_DETECTOR;
  if (detector || loose || excludeNested || nacount !== undefined || !preferred) return detector;
  return DETECTION_OPTIONS.detector.read([preferred], 'EPARSE_DETECTOR');
}

export function toReadOptions(settings: FileSettings): ReadOptions {
  const options: ReadOptions = {
    ...pick(settings, PASSED_ON),
    sheets: settings.sheet,
    table: settings.table,
    dense: settings.loose,
    detector: chooseDetector(settings),
    password: resolvePassword(settings),
  };
  // Checks the options once, before any output is created. Otherwise each file would fail with the same error.
  checkReadOptions(options);
  return options;
}

export const toRunOptions = (settings: FileSettings, { signal }: Context): RunOptions => ({
  ...pick(settings, THREAD_OPTIONS),
  read: toReadOptions(settings),
  signal,
});
