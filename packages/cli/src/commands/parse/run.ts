import { resultOf } from '@eparse/core';
import { crawl, readFiles } from '@eparse/crawler';
import type { Context } from '../../context';
import type { DatabaseEndpoint } from '../../endpoints/endpoint';
import { openForWriting, using } from '../../endpoints/open';
import { Account } from '../../files/account';
import { find } from '../../files/find';
import { runOptionsOf } from '../../files/read-options';
import { type Tally, tallying } from '../../files/tally';
import { destinationOf, refuseOptions, type Stream } from '../../output/destination';
import { writing } from '../../output/write';
import type { ParseSettings } from './options';

function warnIfNoneMatched({ table }: ParseSettings, tally: Tally, { terminal, signal }: Context): void {
  if (table === undefined || tally.tables > 0 || tally.succeeded === tally.unchanged || signal.aborted) return;
  terminal.warn({
    message: `no table matches ${JSON.stringify(table)}. List the tables with "eparse scan --tables -vv".`,
  });
}

async function toDatabase(database: DatabaseEndpoint, settings: ParseSettings, context: Context): Promise<void> {
  const { force, prune, replaceMigrated } = settings;
  const options = { ...runOptionsOf(settings, context), force, prune, replaceMigrated };
  const found = await find(settings, database, context);
  // A mistyped path leaves no empty database behind.
  if (found.files.length === 0 && found.folders.length === 0) return;

  await using(openForWriting(database, context), (store) =>
    tallying(context, found.files.length, async (tally) => {
      const account = new Account(context.terminal, tally, Boolean(settings.verbose));
      for await (const outcome of crawl(found, store, options)) account.outcome(outcome);
      warnIfNoneMatched(settings, tally, context);
    }),
  );
}

async function toStream(stream: Stream, settings: ParseSettings, context: Context): Promise<void> {
  refuseOptions(settings, ['prune', 'replaceMigrated'], 'needs a database. Name it with -o.');
  const options = runOptionsOf(settings, context);
  const { files } = await find(settings, stream, context);
  const inputs = files.map(({ location }) => location);
  const printsTables = stream.kind === 'stdout' && stream.format === 'text' && !settings.combine;

  await tallying(context, files.length, (tally) =>
    writing(stream, settings, inputs, context, async (writer) => {
      const account = new Account(context.terminal, tally, Boolean(settings.verbose));
      for await (const { file, extraction } of tally.successes(readFiles(files, options))) {
        const { tables, warnings } = resultOf(extraction);
        if (printsTables && tally.tables > 0) context.terminal.print('');
        account.file(file);
        for (const table of tables) {
          const { height, width, data } = table;
          account.table(file, { summary: table, height, width, corner: data.corner });
          await writer.writeTable(table);
        }
        tally.done(file, warnings);
      }
      warnIfNoneMatched(settings, tally, context);
    }),
  );
}

export async function run(settings: ParseSettings, context: Context): Promise<void> {
  const destination = await destinationOf(settings, settings.operands.length > 0 ? 'stdout:///' : 'null:///', context);
  await (destination.kind === 'database'
    ? toDatabase(destination, settings, context)
    : toStream(destination, settings, context));
}
