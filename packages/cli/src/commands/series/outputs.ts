import { Inputs, StagedFile } from '@eparse/edit/internal/writing';
import {
  type Family,
  type FamilySummary,
  largestFirst,
  renderChart,
  SERIES_FACT_FIELDS,
  type SeriesFact,
  summarizeFamily,
} from '@eparse/series';
import type { Context } from '../../context';
import type { Stream } from '../../output/destination';
import { printPage } from '../../output/page';
import { writing } from '../../output/write';
import { reportNotices } from './notices';
import type { SeriesSettings } from './options';
import type { Families } from './sources';

const LIST_FIELDS = [
  'name',
  'editions',
  'periods',
  'first_period',
  'last_period',
  'series',
  'copies',
  'lacking',
  'files',
];
/** What fits a terminal. Every other format has all the fields. */
const TERMINAL_LIST_FIELDS = ['name', 'editions', 'periods', 'series', 'copies', 'lacking'];
const TERMINAL_FIELDS = ['series', 'period', 'scaled_value', 'flag', 'unit', 'edition', 'cell'];

export interface Job extends Families {
  settings: SeriesSettings;
  context: Context;
}

const isText = (stream: Stream): boolean => 'format' in stream && stream.format === 'text';
const isData = ({ role }: SeriesFact): boolean => role === 'data' || role === 'field';

async function* withNotices({ families, settings, context }: Job): AsyncGenerator<Family> {
  for await (const family of families) {
    context.signal.throwIfAborted();
    reportNotices(family, context.terminal, Boolean(settings.verbose));
    yield settings.dataOnly ? { ...family, series: family.series.filter(({ facts }) => isData(facts[0]!)) } : family;
  }
}

const factsOf = ({ series }: Family, { vintages }: SeriesSettings): SeriesFact[] =>
  series.flatMap((one) => (vintages ? one.vintages : one.facts));

export async function writeList(stream: Stream, { families, inputs, settings, context }: Job): Promise<void> {
  const summaries: FamilySummary[] = [];
  for await (const family of families) summaries.push(summarizeFamily(family));
  summaries.sort(largestFirst);
  const withSpan = ({ first_period: first, last_period: last, ...summary }: FamilySummary): object => ({
    ...summary,
    periods: first === last ? first : `${first} to ${last}`,
  });
  await writing(stream, settings, inputs, context, (writer) =>
    isText(stream)
      ? writer.writeRecords(summaries.map(withSpan), TERMINAL_LIST_FIELDS)
      : writer.writeRecords(summaries, LIST_FIELDS),
  );
  context.terminal.remark('Add -t NAME or --all for the figures, or -o series.html to see them.');
}

export function writeFacts(stream: Stream, job: Job): Promise<void> {
  const { inputs, settings, context } = job;
  return writing(stream, settings, inputs, context, async (writer) => {
    // The header is due even if no family follows.
    if (!isText(stream)) await writer.writeRecords([], SERIES_FACT_FIELDS);
    for await (const family of withNotices(job)) {
      const facts = factsOf(family, settings);
      if (facts.length === 0) continue;
      const isPrinted = isText(stream) && stream.kind === 'stdout';
      if (isPrinted) context.terminal.print(family.name);
      await writer.writeRecords(facts, isPrinted ? TERMINAL_FIELDS : SERIES_FACT_FIELDS);
    }
  });
}

export async function writeChart(stream: Stream, job: Job): Promise<void> {
  const pieces = renderChart(withNotices(job));
  if (stream.kind !== 'file') return printPage(pieces, job.context);
  job.context.outliveStdout();
  const page = await StagedFile.open(stream.path, new Inputs(job.inputs));
  try {
    for await (const piece of pieces) await page.write(piece);
    await page.commit();
  } finally {
    await page.discard();
  }
}
