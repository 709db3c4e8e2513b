import { type FileList, readFiles, type RunOptions } from '@eparse/crawler';
import { renderReport, type ReportInput, writeReport } from '@eparse/export';
import type { Context } from '../../context';
import { find } from '../../files/find';
import { toRunOptions } from '../../files/read-options';
import { type RunStats, withRunStats } from '../../files/run-stats';
import { UsageError } from '../../grammar/usage-error';
import { resolveDestination } from '../../output/destination';
import { standardOutput } from '../../output/write';
import type { ReportSettings } from './options';

/** Failures go on the page as well as to standard error. */
async function* readReportInputs(found: FileList, options: RunOptions, stats: RunStats): AsyncGenerator<ReportInput> {
  for (const error of found.errors) yield { error };
  for await (const outcome of readFiles(found.files, options)) {
    if ('error' in outcome) stats.fail(outcome.error);
    else {
      for (const { tables } of outcome.extraction.sheets) stats.tables += tables.length;
      stats.done(outcome.file, outcome.extraction.warnings);
    }
    yield outcome;
  }
  options.signal?.throwIfAborted();
}

async function print(pieces: AsyncIterable<string>, { terminal, signal }: Context): Promise<void> {
  terminal.shareStdout({ withOtherLines: false });
  const stdout = standardOutput(signal);
  for await (const piece of pieces)
    await new Promise<void>((resolve, reject) => stdout.write(piece, (error) => (error ? reject(error) : resolve())));
}

export async function run(settings: ReportSettings, context: Context): Promise<void> {
  const { output = process.stdout.isTTY ? undefined : 'stdout:///' } = settings;
  if (output === undefined) throw new UsageError('the page needs a name. Add -o report.html.');
  const destination = await resolveDestination({ ...settings, output }, 'stdout:///', context);
  if (destination.kind !== 'stdout' && (destination.kind !== 'file' || destination.format !== 'html'))
    throw new UsageError('a report is one HTML page. Give a .html file as -o.');
  const options = toRunOptions(settings, context);
  const found = await find(settings, destination, context);
  const reportOptions = { read: options.read, inputs: found.files.map(({ location }) => location) };

  await withRunStats(context, found.files.length, async (stats) => {
    const outcomes = readReportInputs(found, options, stats);
    if (destination.kind === 'stdout') await print(renderReport(outcomes, reportOptions), context);
    else await writeReport(destination.path, outcomes, reportOptions);
  });
}
