import type { StoreStatus } from '@eparse/store';
import type { Context } from '../../context';
import { parseEndpoint } from '../../endpoints/endpoint';
import { requireDatabase, openForReading, using } from '../../endpoints/open';
import { UsageError } from '../../grammar/usage-error';
import type { StatusSettings } from './options';

function describeStatus(status: StoreStatus): string[] {
  const { schemaVersion, pendingMigrations, files, tables, cells, migratedCells, lastSaved, failures } = status;
  const pending = pendingMigrations.length > 0 ? ' (run "eparse migrate" before writing to it)' : '';
  const rows = Object.entries({
    schema: `${schemaVersion}${pending}`,
    files,
    tables,
    cells: `${cells}${migratedCells > 0 ? ` (${migratedCells} from Python eparse)` : ''}`,
    'last saved': lastSaved === null ? 'never' : `${lastSaved.replace(/\.\d+$/, '')} UTC`,
    failed: failures.length,
  });
  return [
    ...rows.map(([label, value]) => `${`${label}:`.padEnd(12)}${value}`),
    ...failures.map(({ path, reason }) => `  ${path}: ${reason}`),
  ];
}

export async function run({ input, output, format = 'text' }: StatusSettings, context: Context): Promise<void> {
  if (input !== undefined && output !== undefined && parseEndpoint(output, context.databases)?.kind !== 'stdout')
    throw new UsageError('status prints to standard output. Leave out -o.');
  // The -o of a crawl names the database too, so that only the command need be changed.
  const database = requireDatabase(input ?? output, '-i', context);
  const status = await using(openForReading(database), (store) => store.status());
  if (format === 'text') for (const line of describeStatus(status)) context.terminal.print(line);
  else process.stdout.write(`${JSON.stringify(status, null, format === 'json' ? 2 : 0)}\n`);
}
