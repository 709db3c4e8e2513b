import { FIELDS } from '@eparse/store';
import type { Context } from '../../context';
import { databaseOf, openForReading, using } from '../../endpoints/open';
import { UsageError } from '../../grammar/usage-error';
import { destinationOf, pathOf } from '../../output/destination';
import { writing } from '../../output/write';
import { counted } from '../../terminal/wording';
import type { QuerySettings } from './options';
import { copy } from './copy';
import { questionOf } from './question';
import { Watch } from './watch';

const GROUP_FIELDS = ['Total Rows', 'Data Types', 'Distinct Values'];

export async function run(settings: QuerySettings, context: Context): Promise<void> {
  const source = databaseOf(settings.input, '-i', context);
  const destination = await destinationOf(settings, 'stdout:///', context);
  const question = questionOf(settings);
  if (destination.kind === 'database') {
    if (question.kind !== 'group') return copy(source, destination, settings, context);
    throw new UsageError('groups cannot be copied into a database. Leave out -m, or give a file as -o.');
  }

  const { filter, limit } = settings;
  const path = pathOf(source);
  const watch = new Watch(context.signal);
  await using(openForReading(source), (store) =>
    writing(destination, settings, path ? [path] : [], context, async (writer) => {
      switch (question.kind) {
        case 'record':
          return writer.writeRecords(watch.over(store.query(filter, { limit })), FIELDS);
        case 'group': {
          const groups = store.group(question.field, filter, { limit });
          return writer.writeRecords(watch.over(groups), [question.field, ...GROUP_FIELDS]);
        }
        case 'table':
          for await (const table of watch.over(store.tables(filter, { limit }))) await writer.writeTable(table);
      }
    }),
  );
  context.terminal.remark(counted(watch.count, question.kind));
}
