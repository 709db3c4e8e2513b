import type { Context } from '../../context';
import type { RunStats } from '../../files/run-stats';
import type { ParseSettings } from './options';

export function warnIfNoneMatched({ table }: ParseSettings, stats: RunStats, { terminal, signal }: Context): void {
  if (table === undefined || stats.tables > 0 || stats.succeeded === stats.unchanged || signal.aborted) return;
  terminal.warn({
    message: `no table matches ${JSON.stringify(table)}. List the tables with "eparse scan --tables -vv".`,
  });
}
