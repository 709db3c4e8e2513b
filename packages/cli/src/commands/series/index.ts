import type { Command } from '../../grammar/command';
import { groups } from './options';

export const series: Command = {
  name: 'series',
  describe: 'Join the editions of a report into one panel of series, periods and values',
  globals: ['file', 'recursive', 'input', 'output', 'loose', 'truncate'],
  groups,
  examples: [
    ['series editions/', 'List the families: the tables that recur, with their editions and periods'],
    ['series editions/ -t harvest -o harvest.csv', "Save one family's series, with the latest figure for each period"],
    ['series editions/ --all --vintages -o all.parquet', "Keep every edition's figure"],
    ['series editions/ -o series.html', 'Draw the lines and their revisions'],
    ['series editions/ --all -o panel.db --into panel', 'Keep one SQL table current'],
    ['series -i cells.db -t harvest', 'Read the tables from a database'],
  ],
  load: () => import('./run'),
};
