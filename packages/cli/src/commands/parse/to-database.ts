import { crawl } from '@eparse/crawler';
import type { Context } from '../../context';
import type { DatabaseEndpoint } from '../../endpoints/endpoint';
import { openForWriting, using } from '../../endpoints/open';
import { FileReporter } from '../../files/file-reporter';
import { find } from '../../files/find';
import { toRunOptions } from '../../files/read-options';
import { toSaveOptions } from '../../files/save-options';
import { StoredDoubts } from '../../files/stored-doubts';
import { withRunStats } from '../../files/run-stats';
import { warnIfNoneMatched } from './no-match';
import type { ParseSettings } from './options';

export async function toDatabase(database: DatabaseEndpoint, settings: ParseSettings, context: Context): Promise<void> {
  const options = { ...toRunOptions(settings, context), ...toSaveOptions(settings), prune: settings.prune };
  const found = await find(settings, database, context);
  // A mistyped path leaves no empty database behind.
  if (found.files.length === 0 && found.folders.length === 0 && !found.archives?.length) return;

  await using(openForWriting(database, context), (store) =>
    withRunStats(
      context,
      found.files.length,
      async (stats) => {
        const reporter = new FileReporter(context.terminal, stats, Boolean(settings.verbose));
        const storedDoubts = new StoredDoubts(settings.strict);
        for await (const outcome of crawl(found, store, options)) {
          reporter.outcome(outcome);
          storedDoubts.note(outcome);
        }
        await storedDoubts.report(store, stats);
        warnIfNoneMatched(settings, stats, context);
      },
      settings,
    ),
  );
}
