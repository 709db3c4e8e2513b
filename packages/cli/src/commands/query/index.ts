import type { Command, CommandSettings } from '../../grammar/command';
import { pairs, text, toggle, wholeNumber, withShort } from '../../grammar/option';
import { FORMAT_OPTIONS, TABLE_SHAPE_OPTIONS } from '../../options/writing';

const groups = {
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
    asTables: toggle('Give each table that has a matching cell, whole'),
    serialize: withShort('z', toggle('With --as-tables, write those tables as cell records')),
    ...FORMAT_OPTIONS,
    ...TABLE_SHAPE_OPTIONS,
  },
};

export type QuerySettings = CommandSettings<typeof groups>;

export const query: Command = {
  name: 'query',
  describe: 'Find cells or tables in a database',
  globals: ['input', 'output', 'truncate'],
  groups,
  examples: [
    ["-i cells.db query -f r_path__ilike '%assets%cash%' -f c_header 2024", 'Find a figure by its labels and header'],
    ['-i cells.db query -m c_header', 'List the column headers, with how many cells each has'],
    ['-i cells.db query -f f_name loan.xlsx --as-tables -o loan-tables.xlsx', "Get a file's tables back"],
    ['-i cells.db query -f value__gt 1000 -o large.db', 'Copy the matching cells into another database'],
  ],
  load: () => import('./run'),
};
