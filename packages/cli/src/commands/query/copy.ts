import type { Table } from '@eparse/core';
import { type CellRecord, cellRecords } from '@eparse/serializer';
import type { Context } from '../../context';
import type { DatabaseEndpoint } from '../../endpoints/endpoint';
import { openForReading, openForWriting, using } from '../../endpoints/open';
import { UsageError } from '../../grammar/usage-error';
import { isSamePath } from '../../output/same-path';
import { counted } from '../../terminal/wording';
import type { QuerySettings } from './options';
import { ResultCounter } from './result-counter';

async function* toRecords(tables: AsyncIterable<Table>): AsyncGenerator<CellRecord> {
  for await (const table of tables) yield* cellRecords(table);
}

/** Copies the matching records, or with `--as-tables` all those of their tables, into another database. */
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
    const records = asTables ? toRecords(source.tables(filter, { limit })) : source.query(filter, { limit });
    return using(openForWriting(to, context), (target) =>
      target.addRecords(new ResultCounter(context.signal).over(records)),
    );
  });
  context.terminal.remark(`copied ${counted(count, 'record')}`);
}
