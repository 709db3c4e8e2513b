import { resultOf, type Warning } from '@eparse/core';
import { readFiles } from '@eparse/crawler';
import { elementsOf } from '@eparse/unstructured-compat';
import type { Context } from '../../context';
import { find } from '../../files/find';
import { toRunOptions } from '../../files/read-options';
import { withRunStats } from '../../files/run-stats';
import { pick } from '../../grammar/option';
import { UsageError } from '../../grammar/usage-error';
import { resolveDestination, type Stream } from '../../output/destination';
import { writing } from '../../output/write';
import type { PartitionSettings } from './options';
import { SIZE_OPTIONS } from './sizes';

async function resolveStream(settings: PartitionSettings, context: Context): Promise<Stream> {
  const destination = await resolveDestination(settings, 'stdout:///', context);
  if (destination.kind === 'null') return destination;
  if (destination.kind === 'stdout') return { kind: 'stdout', format: settings.format ?? 'json' };
  if (destination.kind === 'file' && (destination.format === 'json' || destination.format === 'jsonl'))
    return destination;
  throw new UsageError('partition writes JSON. Give a .json or .jsonl file as -o.');
}

export async function run(settings: PartitionSettings, context: Context): Promise<void> {
  const { mode, range, table, includeHidden } = settings;
  const stream = await resolveStream(settings, context);
  const options = toRunOptions(mode === 'markdown' ? { ...settings, formatted: true } : settings, context);
  const elementOptions = { ...pick(settings, SIZE_OPTIONS), eparseMode: mode, range, table, includeHidden };
  const { files } = await find(settings, stream, context);
  const inputs = files.map(({ location }) => location);

  await withRunStats(
    context,
    files.length,
    (stats) =>
      writing(stream, settings, inputs, context, async (writer) => {
        for await (const { file, extraction } of stats.successes(readFiles(files, options))) {
          const onWarning = (warning: Warning): void => context.terminal.warn(warning, file.name);
          // Piped input is not the local file that --file-name may happen to name, and a zip's member is no file at all.
          const lastModified = file.location === '-' || file.member ? null : undefined;
          await writer.writeRecords(elementsOf(extraction, { ...elementOptions, lastModified, onWarning }));
          for (const table of resultOf(extraction).tables) if (includeHidden || !table.hidden) stats.table(file, table);
          stats.done(file, extraction.warnings);
        }
      }),
    settings,
  );
}
