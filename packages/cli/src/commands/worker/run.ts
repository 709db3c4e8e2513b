import { work } from '@eparse/crawler';
import type { Context } from '../../context';
import { requireDatabase, usingQueue } from '../../endpoints/open';
import { FileReporter } from '../../files/file-reporter';
import { resolvePassword } from '../../files/read-options';
import { StoredDoubts } from '../../files/stored-doubts';
import { withRunStats } from '../../files/run-stats';
import { pick } from '../../grammar/option';
import { THREAD_OPTIONS } from '../../options/crawling';
import type { WorkerSettings } from './options';

export async function run(settings: WorkerSettings, context: Context): Promise<void> {
  const { terminal, signal } = context;
  const { drain, failMissing } = settings;
  const options = {
    ...pick(settings, THREAD_OPTIONS),
    drain,
    failMissing,
    password: resolvePassword(settings),
    signal,
  };
  await usingQueue(requireDatabase(settings.output, '-o', context), context, (queue, store) =>
    withRunStats(
      context,
      undefined,
      async (stats) => {
        const reporter = new FileReporter(terminal, stats, Boolean(settings.verbose));
        const storedDoubts = new StoredDoubts(settings.strict);
        for await (const outcome of work(queue, store, options)) {
          reporter.outcome(outcome);
          storedDoubts.note(outcome);
        }
        await storedDoubts.report(store, stats);
      },
      settings,
    ),
  );
}
