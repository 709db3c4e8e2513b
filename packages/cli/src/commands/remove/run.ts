import { removeFiles } from '@eparse/crawler';
import type { Context } from '../../context';
import { requireDatabase, openForReading, openForWriting, using } from '../../endpoints/open';
import { UsageError } from '../../grammar/usage-error';
import type { RemoveSettings } from './options';

export async function run(settings: RemoveSettings, context: Context): Promise<void> {
  const { terminal, signal } = context;
  const { output, file = [], operands, dryRun } = settings;
  const database = requireDatabase(output, '-o', context);
  const paths = [...file, ...operands];
  if (paths.length === 0) throw new UsageError('nothing to remove was given. Name files, folders or URLs.');

  // Opening for writing would create a database whose name was mistyped.
  if (!dryRun) await using(openForReading(database), () => Promise.resolve());
  await using(dryRun ? openForReading(database) : openForWriting(database, context), async (store) => {
    for await (const { status, path } of removeFiles(paths, store, { dryRun, signal })) {
      if (status === 'removed') terminal.print(`${dryRun ? 'would remove' : 'removed'} ${path}`);
      else
        terminal.warn({ message: 'nothing is stored from there. List the paths with "eparse query -m f_path".' }, path);
    }
  });
}
