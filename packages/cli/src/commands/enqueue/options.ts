import type { CommandSettings } from '../../grammar/command';
import { FOLDER_OPTIONS, SAVE_OPTIONS } from '../../options/crawling';
import { CHOICE_OPTIONS, READING_GROUPS, SHAPE_OPTIONS, VALUE_OPTIONS } from '../../options/reading';
import { FIELD_OPTIONS } from '../../options/writing';

export const groups = {
  Options: { ...CHOICE_OPTIONS, ...FOLDER_OPTIONS, ...SAVE_OPTIONS, ...FIELD_OPTIONS },
  Shapes: SHAPE_OPTIONS,
  'Columns and values': VALUE_OPTIONS,
  ...READING_GROUPS,
};

export type EnqueueSettings = CommandSettings<typeof groups>;
