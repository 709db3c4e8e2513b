import { checkReadOptions } from '@eparse/core/internal';
import { FIELDS } from '@eparse/store/internal';
import type { Context } from '../../context';
import { requireDatabase, openForReading, using } from '../../endpoints/open';
import { UsageError } from '../../grammar/usage-error';
import { chooseFields, withOnlyFields } from '../../output/choose-fields';
import { resolveDestination, outputPath, refuseOptions } from '../../output/destination';
import { writing } from '../../output/write';
import { counted } from '../../terminal/wording';
import type { QuerySettings } from './options';
import { copy } from './copy';
import { chooseResultKind } from './result-kind';
import { ResultCounter } from './result-counter';
import { reshape } from './stored-tables';

const GROUP_FIELDS = ['Total Rows', 'Data Types', 'Distinct Values'];

export async function run(settings: QuerySettings, context: Context): Promise<void> {
  const source = requireDatabase(settings.input, '-i', context);
  const destination = await resolveDestination(settings, 'stdout:///', context);
  const result = chooseResultKind(settings);
  if (destination.kind === 'database') {
    refuseOptions(
      settings,
      ['facts', 'columns', 'dataOnly', 'tidy', 'keepTotals', 'withFields'],
      'does not apply to a copy. Leave it out, or give a file as -o.',
    );
    if (result.kind !== 'group') return copy(source, destination, settings, context);
    throw new UsageError('groups cannot be copied into a database. Leave out -m, or give a file as -o.');
  }

  const { filter, limit, columns, dataOnly, tidy, keepTotals } = settings;
  checkReadOptions({ dataOnly, tidy, keepTotals });
  const path = outputPath(source);
  const counter = new ResultCounter(context.signal);
  await using(openForReading(source), (store) =>
    writing(destination, settings, path ? [path] : [], context, async (writer) => {
      if (result.kind === 'table') {
        for await (const table of reshape(counter.over(store.tables(filter, { limit })), settings, context))
          await writer.writeTable(table);
        return;
      }
      const isGrouped = result.kind === 'group';
      const fields = chooseFields(isGrouped ? [result.field, ...GROUP_FIELDS] : FIELDS, columns);
      const records = counter.over<object>(
        isGrouped ? store.group(result.field, filter, { limit }) : store.query(filter, { limit }),
      );
      await writer.writeRecords(columns ? withOnlyFields(records, fields) : records, fields);
    }),
  );
  context.terminal.remark(counted(counter.count, result.kind));
}
