import type { Command } from '../grammar/command';
import { diff } from './diff';
import { edit } from './edit';
import { enqueue } from './enqueue';
import { mcp } from './mcp';
import { migrate } from './migrate';
import { parse } from './parse';
import { partition } from './partition';
import { query } from './query';
import { remove } from './remove';
import { report } from './report';
import { scan } from './scan';
import { search } from './search';
import { series } from './series';
import { status } from './status';
import { worker } from './worker';

/**
 * In the order of the help. In each folder, `options.ts` lists a command's options, `index.ts` declares the command,
 * and `run.ts` is loaded when it is called.
 */
export const COMMANDS: readonly Command[] = [
  scan,
  parse,
  series,
  diff,
  query,
  search,
  status,
  remove,
  report,
  edit,
  partition,
  mcp,
  migrate,
  enqueue,
  worker,
];
