import type { Context } from '../../context';
import { requireDatabase } from '../../endpoints/open';
import type { MigrateSettings } from './options';

export async function run({ input, migration, dryRun }: MigrateSettings, context: Context): Promise<void> {
  const { terminal } = context;
  const { database, target } = requireDatabase(input, '-i', context);
  const { adapter } = await database.load();
  context.outliveStdout();
  const steps = await adapter.migrate(target, {
    steps: migration,
    dryRun,
    onApplied: (step) => terminal.print(`applied ${step}`),
  });
  if (dryRun) for (const step of steps) terminal.print(`would apply ${step}`);
  if (steps.length === 0) terminal.print(migration ? 'nothing to apply' : 'the database is up to date');
}
