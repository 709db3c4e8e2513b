import type { Context } from '../../context';
import type { Tally } from '../../files/tally';
import type { ParseSettings } from './options';

export function warnIfNoneMatched({ table }: ParseSettings, tally: Tally, { terminal, signal }: Context): void {
  if (table === undefined || tally.tables > 0 || tally.succeeded === tally.unchanged || signal.aborted) return;
  terminal.warn({
    message: `no table matches ${JSON.stringify(table)}. List the tables with "eparse scan --tables -vv".`,
  });
}
