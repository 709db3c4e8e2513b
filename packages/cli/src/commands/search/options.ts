import type { CommandSettings } from '../../grammar/command';
import { pairs, texts, toggle, wholeNumber, withShort } from '../../grammar/option';
import { FORMAT_OPTIONS } from '../../options/writing';

export const groups = {
  Options: {
    filter: withShort('f', pairs(['FIELD', 'VALUE'], 'Only the cells that match, as in query')),
    limit: wholeNumber(0, 'At most this many hits. By default 20'),
    partial: toggle('Give hits that lack some of the words too. This is the default'),
    noPartial: toggle('Give only hits that have all the words'),
    columns: texts('COLUMN', 'Only these fields, such as value,r_path,score'),
    ...FORMAT_OPTIONS,
  },
};

export type SearchSettings = CommandSettings<typeof groups>;
