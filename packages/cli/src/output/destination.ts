import type { OutputFormat } from '@eparse/export';
import type { TextFormat } from '@eparse/serializer';
import type { Context } from '../context';
import { type DatabaseEndpoint, parseEndpoint, notRecognized } from '../endpoints/endpoint';
import type { GlobalSettings } from '../grammar/command';
import { toFlag, type Settings } from '../grammar/option';
import { UsageError } from '../grammar/usage-error';
import { type FIELD_OPTIONS, FORMAT_OPTIONS, TABLE_OUTPUT_OPTIONS } from '../options/writing';

export type OutputSettings = GlobalSettings &
  Settings<typeof FORMAT_OPTIONS & typeof FIELD_OPTIONS & typeof TABLE_OUTPUT_OPTIONS> & {
    facts?: boolean;
    /** Set by `series`. */
    isPanel?: boolean;
    serialize?: boolean;
  };

/** Where results are written, and in which format. */
export type Stream =
  | { kind: 'null' }
  | { kind: 'stdout'; format: TextFormat }
  | { kind: 'file' | 'folder'; path: string; format: OutputFormat };

export type Destination = Stream | DatabaseEndpoint;

/** The file or folder that a destination writes to, if it has one. */
export function outputPath(destination: Destination): string | undefined {
  if (destination.kind === 'database') return destination.database.extensions && destination.target;
  return 'path' in destination ? destination.path : undefined;
}

/** Refuses the options among `names` that were given. */
export function refuseOptions(settings: object, names: readonly string[], reason: string): void {
  const given = names.find((name) => name in settings);
  if (given) throw new UsageError(`${toFlag(given)} ${reason}`);
}

/** What `-o` and `--format` ask for. Without either, results go to `usual`. */
export async function resolveDestination(
  settings: OutputSettings,
  usual: 'null:///' | 'stdout:///',
  { databases }: Context,
): Promise<Destination> {
  const { format, output = format ? 'stdout:///' : usual } = settings;
  const unknown = (): Error =>
    notRecognized(
      output,
      databases,
      'stdout:///, null:///, a folder/, or a file whose extension or --format names a format',
    );
  const endpoint = parseEndpoint(output, databases);
  if (settings.facts)
    refuseOptions(
      settings,
      ['serialize', 'tidy', 'formatted', 'withFields', 'into'],
      'cannot be used with --facts. Keep one.',
    );
  if (endpoint?.kind !== 'database' && !settings.combine)
    refuseOptions(settings, ['withFields'], 'needs --combine or --into.');
  switch (endpoint?.kind) {
    case undefined:
      throw unknown();
    case 'database':
      refuseOptions(
        settings,
        Object.keys({ ...FORMAT_OPTIONS, ...TABLE_OUTPUT_OPTIONS }),
        'does not apply to a database. Leave it out, or give a file as -o.',
      );
      return endpoint;
    case 'folder':
      return { ...endpoint, format: format ?? 'csv' };
    case 'file': {
      const chosen = format ?? (await import('@eparse/export/internal')).formatOfPath(endpoint.path);
      if (!chosen) throw unknown();
      return { ...endpoint, format: chosen };
    }
    case 'null':
      refuseOptions(settings, ['append'], 'needs a file to add to. Name it with -o.');
      return endpoint;
    case 'stdout':
      refuseOptions(settings, ['append'], 'needs a file to add to. Name it with -o.');
      if (format === 'xlsx' || format === 'parquet')
        throw new UsageError(`--format ${format} needs a path. Add -o out.${format}.`);
      return { kind: 'stdout', format: format ?? 'text' };
  }
}
