import type { Command } from '../../grammar/command';
import { groups } from './options';

export const search: Command = {
  name: 'search',
  describe: 'Find figures in a database by the words of their titles, labels and notes',
  operands: 'WORDS…',
  globals: ['input', 'output', 'truncate'],
  groups,
  examples: [
    ['search -i cells.db unemployment women 2019', 'Find a figure, wherever the words stand'],
    [`search -i cells.db 'What were the sales in Q3 2021?'`, 'Ask a question as it comes'],
    [`search -i cells.db '"net income"' -f f_name loan.xlsx`, 'Find a phrase in one file'],
    ['search -i cells.db ile-de-france --limit 100 --format jsonl', 'Give each hit as a cell record with its score'],
  ],
  load: () => import('./run'),
};
