import type { CommandSettings } from '../../grammar/command';
import { toggle, withShort } from '../../grammar/option';
import { CRAWLING_GROUP, SAVE_OPTIONS } from '../../options/crawling';
import { CHOICE_OPTIONS, READING_GROUPS, SHAPE_OPTIONS, STRICT_OPTIONS, VALUE_OPTIONS } from '../../options/reading';
import { FIELD_OPTIONS, FORMAT_OPTIONS, TABLE_OUTPUT_OPTIONS } from '../../options/writing';

export const groups = {
  Options: {
    facts: toggle('Write a record for each number, with its labels, period, unit and scale'),
    ...CHOICE_OPTIONS,
    serialize: withShort('z', toggle('Write a record for each cell, with its headers, instead of tables')),
    ...FORMAT_OPTIONS,
    ...TABLE_OUTPUT_OPTIONS,
    ...FIELD_OPTIONS,
    ...STRICT_OPTIONS,
  },
  Shapes: SHAPE_OPTIONS,
  'Into a database': {
    ...SAVE_OPTIONS,
    prune: toggle('Remove the records of files that are gone from the folders'),
  },
  'Columns and values': VALUE_OPTIONS,
  ...CRAWLING_GROUP,
  ...READING_GROUPS,
};

export type ParseSettings = CommandSettings<typeof groups>;
