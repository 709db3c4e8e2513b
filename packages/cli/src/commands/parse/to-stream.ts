import { ColumnHistory, resultOf } from '@eparse/core/internal';
import { listReasons, readFiles } from '@eparse/crawler/internal';
import type { Context } from '../../context';
import { FileReporter } from '../../files/file-reporter';
import { find, listInputs } from '../../files/find';
import { toRunOptions } from '../../files/read-options';
import { withRunStats } from '../../files/run-stats';
import { refuseOptions, type Stream } from '../../output/destination';
import { writing } from '../../output/write';
import { warnIfNoneMatched } from './no-match';
import type { ParseSettings } from './options';

export async function toStream(stream: Stream, settings: ParseSettings, context: Context): Promise<void> {
  refuseOptions(settings, ['into', 'prune', 'replaceMigrated'], 'needs a database. Name it with -o.');
  const options = toRunOptions(settings, context);
  const { files } = await find(settings, stream, context);
  const inputs = listInputs(files);
  const printsTables = stream.kind === 'stdout' && stream.format === 'text' && !settings.combine;

  await withRunStats(
    context,
    files.length,
    (stats) =>
      writing(stream, settings, inputs, context, async (writer) => {
        const reporter = new FileReporter(context.terminal, stats, Boolean(settings.verbose));
        const history = new ColumnHistory();
        for await (const { file, extraction } of stats.successes(readFiles(files, options))) {
          const { tables, warnings } = resultOf(extraction);
          if (printsTables && stats.tables > 0) context.terminal.print('');
          reporter.file(file);
          for (const found of tables) {
            const table = history.check(found);
            const { height, width, data } = table;
            reporter.table(file, { summary: table, height, width, corner: data.corner });
            reporter.reasons(file, table.sheet, listReasons(table));
            await writer.writeTable(table);
          }
          stats.done(file, warnings);
        }
        warnIfNoneMatched(settings, stats, context);
      }),
    settings,
  );
}
