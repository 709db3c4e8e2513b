import type { Command } from '../../grammar/command';
import { groups } from './options';

export const mcp: Command = {
  name: 'mcp',
  describe: 'Let a language model search, read and query tables: an MCP server on standard input and output',
  globals: ['file', 'recursive', 'input'],
  groups,
  examples: [
    ['mcp -i cells.db', 'Serve a database'],
    ['mcp -r reports/', 'Crawl a folder into a cache, and serve that'],
  ],
  load: () => import('./run'),
};
