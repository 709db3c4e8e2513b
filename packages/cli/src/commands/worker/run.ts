import { work } from '@eparse/crawler';
import type { Context } from '../../context';
import { databaseOf, usingQueue } from '../../endpoints/open';
import { FileReporter } from '../../files/file-reporter';
import { passwordOf } from '../../files/read-options';
import { StoredDoubts } from '../../files/stored-doubts';
import { tallying } from '../../files/tally';
import { pick } from '../../grammar/option';
import { THREAD_OPTIONS } from '../../options/crawling';
import type { WorkerSettings } from './options';

export async function run(settings: WorkerSettings, context: Context): Promise<void> {
  const { terminal, signal } = context;
  const { drain, failMissing } = settings;
  const options = { ...pick(settings, THREAD_OPTIONS), drain, failMissing, password: passwordOf(settings), signal };
  await usingQueue(databaseOf(settings.output, '-o', context), context, (queue, store) =>
    tallying(
      context,
      undefined,
      async (tally) => {
        const reporter = new FileReporter(terminal, tally, Boolean(settings.verbose));
        const storedDoubts = new StoredDoubts(settings.strict);
        for await (const outcome of work(queue, store, options)) {
          reporter.outcome(outcome);
          storedDoubts.note(outcome);
        }
        await storedDoubts.report(store, tally);
      },
      settings,
    ),
  );
}
