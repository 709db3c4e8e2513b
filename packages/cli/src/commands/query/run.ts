import { setImmediate } from 'node:timers/promises';
import type { Table } from '@eparse/core';
import { type CellRecord, cellRecords, type Writer } from '@eparse/serializer';
import { FIELDS, type Store } from '@eparse/store';
import type { Context } from '../../context';
import type { DatabaseEndpoint } from '../../endpoints/endpoint';
import { databaseOf, openForReading, openForWriting, using } from '../../endpoints/open';
import { UsageError } from '../../grammar/usage-error';
import { destinationOf, pathOf } from '../../output/destination';
import { isSamePath } from '../../output/same-path';
import { writing } from '../../output/write';
import { counted } from '../../terminal/wording';
import type { QuerySettings } from '.';
import { type Question, questionOf } from './question';

const GROUP_FIELDS = ['Total Rows', 'Data Types', 'Distinct Values'];
const ITEMS_PER_TURN = 4096;

/** Counts what passes, and lets Ctrl-C in, which a database that answers synchronously would keep out. */
class Watch {
  count = 0;

  constructor(private readonly signal: AbortSignal) {}

  async *over<Item>(items: AsyncIterable<Item>): AsyncGenerator<Item> {
    for await (const item of items) {
      if (++this.count % ITEMS_PER_TURN === 0) await setImmediate();
      this.signal.throwIfAborted();
      yield item;
    }
  }
}

async function* recordsOf(tables: AsyncIterable<Table>): AsyncGenerator<CellRecord> {
  for await (const table of tables) yield* cellRecords(table);
}

async function answer(
  question: Question,
  store: Store,
  { filter, limit }: QuerySettings,
  writer: Writer,
  watch: Watch,
): Promise<void> {
  if (question.kind === 'groups')
    await writer.writeRecords(watch.over(store.group(question.field, filter, { limit })), [
      question.field,
      ...GROUP_FIELDS,
    ]);
  else if (question.kind === 'records') await writer.writeRecords(watch.over(store.query(filter, { limit })), FIELDS);
  else for await (const table of watch.over(store.tables(filter, { limit }))) await writer.writeTable(table);
}

async function copy(source: Store, target: DatabaseEndpoint, settings: QuerySettings, context: Context): Promise<void> {
  const { filter, limit, asTables } = settings;
  // A wrong filter is found before the target is created.
  for await (const record of source.query(filter, { limit: 0 })) void record;
  const records = asTables ? recordsOf(source.tables(filter, { limit })) : source.query(filter, { limit });
  const count = await using(openForWriting(target, context), (store) =>
    store.addRecords(new Watch(context.signal).over(records)),
  );
  context.terminal.remark(`copied ${counted(count, 'record')}`);
}

export async function run(settings: QuerySettings, context: Context): Promise<void> {
  const source = databaseOf(settings.input, '-i', context);
  const destination = await destinationOf(settings, 'stdout:///', context);
  const question = questionOf(settings);

  if (destination.kind === 'database') {
    if (question.kind === 'groups')
      throw new UsageError('groups cannot be copied into a database. Leave out -m, or give a file as -o.');
    if (destination.target === source.target || isSamePath(destination.target, source.target))
      throw new UsageError('-i and -o name the same database. Copy into another.');
    return using(openForReading(source), (store) => copy(store, destination, settings, context));
  }

  const path = pathOf(source);
  const watch = new Watch(context.signal);
  await using(openForReading(source), (store) =>
    writing(destination, settings, path ? [path] : [], context, (writer) =>
      answer(question, store, settings, writer, watch),
    ),
  );
  context.terminal.remark(counted(watch.count, question.kind.slice(0, -1)));
}
