import type { CommandSettings } from '../../grammar/command';
import { text, toggle, withShort } from '../../grammar/option';
import { CRAWLING_GROUP } from '../../options/crawling';
import { CHOICE_OPTIONS, READING_GROUPS, STRICT_OPTIONS, VALUE_OPTIONS } from '../../options/reading';
import { FORMAT_OPTIONS } from '../../options/writing';

const { missingValues, convertText } = VALUE_OPTIONS;

export const groups = {
  Options: {
    table: withShort('t', text('TEXT', 'Give the facts of the families whose name holds this text, in any case')),
    all: toggle('Give the facts of every family'),
    vintages: toggle("Give every edition's figure, not only the latest"),
    dataOnly: toggle('Leave out the series that are totals or details'),
    into: text('NAME', 'Replace the rows of this SQL table with the facts. Name the database with -o'),
    sheet: CHOICE_OPTIONS.sheet,
    ...FORMAT_OPTIONS,
    ...STRICT_OPTIONS,
  },
  Values: { missingValues, convertText },
  ...CRAWLING_GROUP,
  ...READING_GROUPS,
};

export type SeriesSettings = CommandSettings<typeof groups>;
