import type { Context } from '../../context';
import { UsageError } from '../../grammar/usage-error';
import { type Destination, refuseOptions, resolveDestination } from '../../output/destination';
import type { SeriesSettings } from './options';
import { type Job, writeChart, writeFacts, writeInto, writeList } from './outputs';
import { withFamilies } from './sources';

function chooseOutput(destination: Destination, settings: SeriesSettings): (job: Job) => Promise<void> {
  const { all, table, vintages, dataOnly, into } = settings;
  if (all && table !== undefined) throw new UsageError('-t and --all are opposites. Keep one.');
  if (destination.kind === 'database') {
    if (into === undefined) throw new UsageError('the SQL table needs a name. Add --into NAME.');
    return (job) => writeInto(destination, into, job);
  }
  refuseOptions(settings, ['into'], 'needs a database. Name it with -o.');
  if ((destination.kind === 'file' || destination.kind === 'stdout') && destination.format === 'html') {
    refuseOptions(settings, ['append'], 'cannot add to a chart. Leave it out.');
    return (job) => writeChart(destination, job);
  }
  const write = all || vintages || dataOnly || table !== undefined ? writeFacts : writeList;
  return (job) => write(destination, job);
}

export async function run(settings: SeriesSettings, context: Context): Promise<void> {
  const destination = await resolveDestination(settings, 'stdout:///', context);
  const write = chooseOutput(destination, settings);
  await withFamilies(settings, destination, context, (found) => write({ ...found, settings, context }));
}
