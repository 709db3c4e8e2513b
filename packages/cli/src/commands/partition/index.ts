import type { Command } from '../../grammar/command';
import { groups } from './options';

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
