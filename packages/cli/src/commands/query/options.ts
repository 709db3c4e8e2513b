import type { CommandSettings } from '../../grammar/command';
import { pairs, text, texts, toggle, wholeNumber, withShort } from '../../grammar/option';
import { SHAPE_OPTIONS } from '../../options/reading';
import { FIELD_OPTIONS, FORMAT_OPTIONS, TABLE_OUTPUT_OPTIONS } from '../../options/writing';

export const groups = {
  Options: {
    filter: withShort(
      'f',
      pairs(
        ['FIELD', 'VALUE'],
        'Only the cells that match. The field may end in __eq, __ne, __lt, __lte, __gt, __gte, __in, __is, __like, __ilike or __regexp',
      ),
    ),
    method: withShort('m', text('NAME', 'Group by a field, such as c_header or get_c_header')),
    limit: wholeNumber(0, 'At most this many records, groups or tables'),
    columns: texts('COLUMN', 'Only these fields, such as value,r_path; with --as-tables, only these columns'),
    asTables: toggle('Give each table that has a matching cell, whole'),
    facts: toggle('Give the facts of each table that has a matching cell'),
    serialize: withShort('z', toggle('With --as-tables, write those tables as cell records')),
    ...FORMAT_OPTIONS,
    ...TABLE_OUTPUT_OPTIONS,
    ...FIELD_OPTIONS,
  },
  'Shapes, with --as-tables': SHAPE_OPTIONS,
};

export type QuerySettings = CommandSettings<typeof groups>;
