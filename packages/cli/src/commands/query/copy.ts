import { keepsTablesWhole } from '@eparse/store/internal';
import type { Context } from '../../context';
import type { DatabaseEndpoint } from '../../endpoints/endpoint';
import { openForReading, openForWriting, using } from '../../endpoints/open';
import { UsageError } from '../../grammar/usage-error';
import { isSamePath } from '../../output/same-path';
import { counted } from '../../terminal/wording';
import type { QuerySettings } from './options';
import { ResultCounter } from './result-counter';

/** Copies whole tables into another database, or the matching records where those may be only a part of one. */
export async function copy(
  from: DatabaseEndpoint,
  to: DatabaseEndpoint,
  { filter, limit, asTables }: QuerySettings,
  context: Context,
): Promise<void> {
  if (to.target === from.target || isSamePath(to.target, from.target))
    throw new UsageError('-i and -o name the same database. Copy into another.');
  const count = await using(openForReading(from), (source) => {
    // The source is queried before the target is opened, so that a wrong filter leaves no empty database.
    const [tables, records] = [source.tables(filter, { limit }), source.query(filter, { limit })];
    const counter = new ResultCounter(context.signal);
    const isWhole = asTables || (limit === undefined && keepsTablesWhole(filter));
    return using(openForWriting(to, context), (target) =>
      isWhole ? target.addTables(counter.over(tables)) : target.addRecords(counter.over(records)),
    );
  });
  context.terminal.remark(`copied ${counted(count, 'record')}`);
}
