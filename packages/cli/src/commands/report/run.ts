import { resultOf } from '@eparse/core';
import { type FileList, readFiles, type RunOptions } from '@eparse/crawler';
import { renderReport, type ReportInput, writeReport } from '@eparse/report';
import type { Context } from '../../context';
import { find, listInputs } from '../../files/find';
import { toRunOptions } from '../../files/read-options';
import { type RunStats, withRunStats } from '../../files/run-stats';
import { UsageError } from '../../grammar/usage-error';
import { resolveDestination } from '../../output/destination';
import { printPage } from '../../output/page';
import type { ReportSettings } from './options';

/** Failures go on the page as well as to standard error. */
async function* readReportInputs(found: FileList, options: RunOptions, stats: RunStats): AsyncGenerator<ReportInput> {
  for (const error of found.errors) yield { error };
  for await (const outcome of readFiles(found.files, options)) {
    if ('error' in outcome) stats.fail(outcome.error);
    else {
      for (const table of resultOf(outcome.extraction).tables) stats.table(outcome.file, table);
      stats.done(outcome.file, outcome.extraction.warnings);
    }
    yield outcome;
  }
  options.signal?.throwIfAborted();
}

/** The flags that choose the rules are no reading options, but the page's commands need them too. */
function ruleFlags({ rules, noRules }: ReportSettings): string[] {
  if (noRules) return ['--no-rules'];
  return rules === undefined ? [] : [`--rules=${rules}`];
}

export async function run(settings: ReportSettings, context: Context): Promise<void> {
  const { output = process.stdout.isTTY ? undefined : 'stdout:///' } = settings;
  if (output === undefined) throw new UsageError('the page needs a name. Add -o report.html.');
  const destination = await resolveDestination({ ...settings, output }, 'stdout:///', context);
  if (destination.kind !== 'stdout' && (destination.kind !== 'file' || destination.format !== 'html'))
    throw new UsageError('a report is one HTML page. Give a .html file as -o.');
  const options = toRunOptions(settings, context);
  const found = await find(settings, destination, context);
  const reportOptions = { read: options.read, commandWords: ruleFlags(settings), inputs: listInputs(found.files) };

  const write = async (stats: RunStats): Promise<void> => {
    const outcomes = readReportInputs(found, options, stats);
    if (destination.kind === 'stdout') await printPage(renderReport(outcomes, reportOptions), context);
    else await writeReport(destination.path, outcomes, reportOptions);
  };
  await withRunStats(context, found.files.length, write, settings);
}
