import type { EparseMode } from '@eparse/unstructured-compat';
import type { Command, CommandSettings } from '../../grammar/command';
import { choice } from '../../grammar/option';
import { CRAWLING_GROUP } from '../../options/crawling';
import { CHOICE_OPTIONS, READING_GROUPS, VALUE_OPTIONS } from '../../options/reading';
import { SIZE_OPTIONS } from './sizes';

const MODES = ['unstructured', 'eparse', 'digest', 'table-digest'] satisfies EparseMode[];

const groups = {
  Options: {
    mode: choice('MODE', MODES, "What a table's text holds"),
    ...SIZE_OPTIONS,
    format: choice('FORMAT', ['json', 'jsonl'], 'One array, or an element a line'),
    ...CHOICE_OPTIONS,
  },
  'Columns and values': VALUE_OPTIONS,
  ...CRAWLING_GROUP,
  ...READING_GROUPS,
};

export type PartitionSettings = CommandSettings<typeof groups>;

export const partition: Command = {
  name: 'partition',
  describe: "Print titles, tables and text as Unstructured's elements, for a language model",
  globals: ['file', 'recursive', 'output', 'loose'],
  groups,
  examples: [
    ['partition book.xlsx', 'Print a JSON array of elements'],
    ['partition -r reports/ --max-characters 2000 -o chunks.jsonl', 'Cut every table under a folder into chunks'],
  ],
  load: () => import('./run'),
};
