import { Inputs, StagedFile } from '@eparse/files';
import {
  type Family,
  type FamilySummary,
  largestFirst,
  renderChart,
  SERIES_FACT_FIELDS,
  type SeriesFact,
  summarizeFamily,
} from '@eparse/series/internal';
import type { PlainColumn } from '@eparse/store';
import type { Context } from '../../context';
import type { DatabaseEndpoint } from '../../endpoints/endpoint';
import { openForWriting, using } from '../../endpoints/open';
import type { Stream } from '../../output/destination';
import { printPage } from '../../output/page';
import { writing } from '../../output/write';
import { counted } from '../../terminal/wording';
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
/** The other fields are text. */
const SQL_TYPES: Partial<Record<keyof SeriesFact, PlainColumn['type']>> = {
  period_start: 'date',
  period_end: 'date',
  value: 'number',
  scale: 'number',
  scaled_value: 'number',
  hidden: 'boolean',
};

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

function* factsOf({ series }: Family, { vintages }: SeriesSettings): Generator<SeriesFact> {
  for (const one of series) yield* vintages ? one.vintages : one.facts;
}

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
      if (family.series.length === 0) continue;
      const isPrinted = isText(stream) && stream.kind === 'stdout';
      if (isPrinted) context.terminal.print(family.name);
      await writer.writeRecords(factsOf(family, settings), isPrinted ? TERMINAL_FIELDS : SERIES_FACT_FIELDS);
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

export async function writeInto(database: DatabaseEndpoint, name: string, job: Job): Promise<void> {
  const columns = SERIES_FACT_FIELDS.map((field): PlainColumn => ({ name: field, type: SQL_TYPES[field] ?? 'text' }));
  async function* rows(): AsyncGenerator<SeriesFact> {
    for await (const family of withNotices(job)) yield* factsOf(family, job.settings);
  }
  const count = await using(openForWriting(database, job.context), (store) => store.replaceRows(name, columns, rows()));
  job.context.terminal.remark(`${counted(count, 'row')} in ${name}`);
}
