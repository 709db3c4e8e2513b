import type { CommandSettings } from '../../grammar/command';
import { amount, text, toggle } from '../../grammar/option';
import { CRAWLING_GROUP, SAVE_OPTIONS } from '../../options/crawling';
import { CHOICE_OPTIONS, READING_GROUPS, SHAPE_OPTIONS, VALUE_OPTIONS } from '../../options/reading';
import { FIELD_OPTIONS } from '../../options/writing';

/** These say how files are crawled into the cache. */
export const CACHE_GROUPS = {
  'With files': {
    cache: text('FOLDER', "Where the crawled cells are kept, instead of the user's cache folder"),
    force: SAVE_OPTIONS.force,
    ...CHOICE_OPTIONS,
    into: SAVE_OPTIONS.into,
    ...FIELD_OPTIONS,
  },
  'Shapes, with --into': SHAPE_OPTIONS,
  'Columns and values': VALUE_OPTIONS,
  ...CRAWLING_GROUP,
  ...READING_GROUPS,
};

export const groups = {
  Options: {
    sqlTimeoutSeconds: amount("Seconds that a model's SQL query may run; by default 20"),
    includeHidden: toggle('Also serve hidden sheets'),
    includeOutdated: toggle('With -i: also serve the files that have changed or were deleted since they were saved'),
  },
  ...CACHE_GROUPS,
};

export type McpSettings = CommandSettings<typeof groups>;
