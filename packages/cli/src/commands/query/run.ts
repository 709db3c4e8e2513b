import { checkReadOptions } from '@eparse/core';
import { FIELDS } from '@eparse/store';
import type { Context } from '../../context';
import { databaseOf, openForReading, using } from '../../endpoints/open';
import { UsageError } from '../../grammar/usage-error';
import { chooseFields, withOnlyFields } from '../../output/choose-fields';
import { destinationOf, pathOf, refuseOptions } from '../../output/destination';
import { writing } from '../../output/write';
import { counted } from '../../terminal/wording';
import type { QuerySettings } from './options';
import { copy } from './copy';
import { questionOf } from './question';
import { ResultCounter } from './result-counter';
import { reshape } from './stored-tables';

const GROUP_FIELDS = ['Total Rows', 'Data Types', 'Distinct Values'];

export async function run(settings: QuerySettings, context: Context): Promise<void> {
  const source = databaseOf(settings.input, '-i', context);
  const destination = await destinationOf(settings, 'stdout:///', context);
  const question = questionOf(settings);
  if (destination.kind === 'database') {
    refuseOptions(
      settings,
      ['columns', 'dataOnly', 'tidy', 'keepTotals', 'withFields'],
      'does not apply to a copy. Leave it out, or give a file as -o.',
    );
    if (question.kind !== 'group') return copy(source, destination, settings, context);
    throw new UsageError('groups cannot be copied into a database. Leave out -m, or give a file as -o.');
  }

  const { filter, limit, columns, dataOnly, tidy, keepTotals } = settings;
  checkReadOptions({ dataOnly, tidy, keepTotals });
  const path = pathOf(source);
  const counter = new ResultCounter(context.signal);
  await using(openForReading(source), (store) =>
    writing(destination, settings, path ? [path] : [], context, async (writer) => {
      if (question.kind === 'table') {
        for await (const table of reshape(counter.over(store.tables(filter, { limit })), settings, context))
          await writer.writeTable(table);
        return;
      }
      const isGrouped = question.kind === 'group';
      const fields = chooseFields(isGrouped ? [question.field, ...GROUP_FIELDS] : FIELDS, columns);
      const records = counter.over<object>(
        isGrouped ? store.group(question.field, filter, { limit }) : store.query(filter, { limit }),
      );
      await writer.writeRecords(columns ? withOnlyFields(records, fields) : records, fields);
    }),
  );
  context.terminal.remark(counted(counter.count, question.kind));
}
