import type { CommandSettings } from '../../grammar/command';
import { toggle, wholeNumber, withShort } from '../../grammar/option';
import { CRAWLING_GROUP } from '../../options/crawling';
import { CHOICE_OPTIONS, READING_GROUPS, STRICT_OPTIONS } from '../../options/reading';
import { FORMAT_OPTIONS } from '../../options/writing';

export const groups = {
  Options: {
    tables: withShort('t', toggle('Find the tables too')),
    sheet: CHOICE_OPTIONS.sheet,
    number: withShort('n', wholeNumber(0, 'Stop after this many workbooks')),
    ...FORMAT_OPTIONS,
    ...STRICT_OPTIONS,
  },
  ...CRAWLING_GROUP,
  ...READING_GROUPS,
};

export type ScanSettings = CommandSettings<typeof groups>;
