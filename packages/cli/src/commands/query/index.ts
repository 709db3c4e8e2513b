import type { Command } from '../../grammar/command';
import { groups } from './options';

export const query: Command = {
  name: 'query',
  describe: 'Find cells or tables in a database',
  globals: ['input', 'output', 'truncate'],
  groups,
  examples: [
    ["-i cells.db query -f r_path__ilike '%assets%cash%' -f c_header 2024", 'Find a figure by its labels and header'],
    [
      '-i cells.db query -f role data --columns r_path,c_path,number,unit',
      'List the figures without headers and totals',
    ],
    ['-i cells.db query -m c_header', 'List the column headers, with how many cells each has'],
    ['-i cells.db query -f f_name loan.xlsx --as-tables -o loan-tables.xlsx', "Get a file's tables back"],
    ['-i cells.db query -f value__gt 1000 -o large.db', 'Copy the matching cells into another database'],
  ],
  load: () => import('./run'),
};
