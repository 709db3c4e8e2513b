import type { DoubtfulTable, StoreStatus } from '@eparse/store';
import type { Context } from '../../context';
import { parseEndpoint } from '../../endpoints/endpoint';
import { requireDatabase, openForReading, using } from '../../endpoints/open';
import { UsageError } from '../../grammar/usage-error';
import { counted } from '../../terminal/wording';
import type { StatusSettings } from './options';

/** A large crawl may have thousands of doubtful tables and warnings, so only this many are listed. */
const MAX_LISTED = 20;

function describeSchema({ schemaVersion, pendingMigrations }: StoreStatus): string {
  if (pendingMigrations.length === 0) return schemaVersion;
  const isPython = schemaVersion.startsWith('0.');
  return `${schemaVersion} (${isPython ? 'run "eparse migrate" before writing to it' : 'the next write migrates it'})`;
}

const tellOfMore = (count: number, noun: string): string[] =>
  count > 0 ? [`  and ${counted(count, noun)}, which -v lists`] : [];

/** Changed columns come first, since they are news, and then the tables that are most likely wrong. */
function listDoubts(doubtful: DoubtfulTable[], isVerbose: boolean): string[] {
  const rank = ({ doubts, confidence }: DoubtfulTable): number =>
    doubts.some(({ code }) => code === 'columns-changed') ? -1 : confidence;
  const listed = doubtful.toSorted((a, b) => rank(a) - rank(b)).slice(0, isVerbose ? undefined : MAX_LISTED);
  const lines = listed.flatMap(({ file, sheet, range, doubts }) =>
    doubts.map(({ code, message }) => `  ${file}: ${sheet}!${range}: ${message} (${code})`),
  );
  return [...lines, ...tellOfMore(doubtful.length - listed.length, 'more table')];
}

function listWarnings(warnings: StoreStatus['warnings'], isVerbose: boolean): string[] {
  const listed = warnings.slice(0, isVerbose ? undefined : MAX_LISTED);
  const lines = listed.map(({ file, message, code }) => `  ${file}: ${message} (${code})`);
  return [...lines, ...tellOfMore(warnings.length - listed.length, 'more warning')];
}

function formatStatus(status: StoreStatus, isVerbose: boolean): string[] {
  const { files, tables, cells, migratedCells, lastSaved, failures, doubtfulTables, warnings } = status;
  const line = (label: string, value: string | number): string => `${`${label}:`.padEnd(12)}${value}`;
  return [
    line('schema', describeSchema(status)),
    line('files', files),
    line('tables', tables),
    line('cells', `${cells}${migratedCells > 0 ? ` (${migratedCells} from Python eparse)` : ''}`),
    line('last saved', lastSaved === null ? 'never' : `${lastSaved.replace(/\.\d+$/, '')} UTC`),
    line('failed', failures.length),
    ...failures.map(({ path, reason }) => `  ${path}: ${reason}`),
    line('doubtful', doubtfulTables.length),
    ...listDoubts(doubtfulTables, isVerbose),
    ...(warnings.length > 0 ? [line('warnings', warnings.length), ...listWarnings(warnings, isVerbose)] : []),
  ];
}

export async function run(
  { input, output, verbose, format = 'text' }: StatusSettings,
  context: Context,
): Promise<void> {
  if (input !== undefined && output !== undefined && parseEndpoint(output, context.databases)?.kind !== 'stdout')
    throw new UsageError('status prints to standard output. Leave out -o.');
  // `-o` is accepted as well as `-i`, so that a crawl's command line works with only `parse` changed to `status`.
  const database = requireDatabase(input ?? output, '-i', context);
  const status = await using(openForReading(database), (store) => store.status());
  if (format === 'text') for (const line of formatStatus(status, Boolean(verbose))) context.terminal.print(line);
  else process.stdout.write(`${JSON.stringify(status, null, format === 'json' ? 2 : 0)}\n`);
}
