import type { EparseMode } from '@eparse/unstructured-compat';
import type { CommandSettings } from '../../grammar/command';
import { choice, toggle } from '../../grammar/option';
import { CRAWLING_GROUP } from '../../options/crawling';
import { CHOICE_OPTIONS, READING_GROUPS, STRICT_OPTIONS, VALUE_OPTIONS } from '../../options/reading';
import { SIZE_OPTIONS } from './sizes';

const MODES = ['unstructured', 'eparse', 'digest', 'table-digest', 'markdown'] satisfies EparseMode[];

export const groups = {
  Options: {
    mode: choice('MODE', MODES, "What a table's text holds"),
    ...SIZE_OPTIONS,
    format: choice('FORMAT', ['json', 'jsonl'], 'One array, or an element a line'),
    ...CHOICE_OPTIONS,
    includeHidden: toggle('Also read hidden sheets'),
    ...STRICT_OPTIONS,
  },
  'Columns and values': VALUE_OPTIONS,
  ...CRAWLING_GROUP,
  ...READING_GROUPS,
};

export type PartitionSettings = CommandSettings<typeof groups>;
