import { type Overview, scanFiles } from '@eparse/crawler/internal';
import type { Context } from '../../context';
import { find, listInputs } from '../../files/find';
import { toRunOptions } from '../../files/read-options';
import { withRunStats } from '../../files/run-stats';
import { resolveDestination } from '../../output/destination';
import { writing } from '../../output/write';
import type { ScanSettings } from './options';
import { scanLines } from './line';

const FILE_FIELDS = ['file', 'format', 'bytes', 'sheets'];
const TABLE_FIELDS = [
  'file',
  'sheet',
  'hidden',
  'name',
  'range',
  'title',
  'notes',
  'headerRows',
  'headerColumns',
  'columns',
  'unit',
  'fields',
  'confidence',
  'doubts',
];

const fileRecord = ({ file, format, bytes, sheetList }: Overview): object => ({
  file,
  format,
  bytes,
  sheets: sheetList.map(({ name, hidden }) => ({ name, hidden })),
});

export async function run(settings: ScanSettings, context: Context): Promise<void> {
  const { terminal } = context;
  const { number = Infinity, tables, sheet, verbose } = settings;
  const destination = await resolveDestination(settings, 'stdout:///', context);
  const options = toRunOptions(settings, context);
  // A list of sheets needs none of them read.
  if (!tables) options.read = { ...options.read, sheets: sheet ?? [], range: undefined };
  const { files } = await find(settings, destination, context);

  if (destination.kind === 'database')
    terminal.warn({ message: 'scan stores nothing. To fill a database, use parse.' });
  const printsLines = !('format' in destination) || (destination.kind === 'stdout' && destination.format === 'text');
  const stream = printsLines ? { kind: 'null' as const } : destination;
  const fields = tables ? TABLE_FIELDS : FILE_FIELDS;
  const inputs = listInputs(files);

  await withRunStats(
    context,
    Math.min(files.length, number),
    (stats) =>
      writing(stream, settings, inputs, context, async (writer) => {
        if (verbose) terminal.print(`found ${files.length} files`);
        for await (const { file, overview } of stats.successes(scanFiles(number > 0 ? files : [], options))) {
          const summaries = tables && overview.sheets.flatMap((read) => read.tables.map(({ summary }) => summary));
          if (printsLines) for (const line of scanLines(overview, settings, process.stdout.isTTY)) terminal.print(line);
          else await writer.writeRecords(summaries || [fileRecord(overview)], fields);
          for (const summary of summaries || []) stats.table(file, summary);
          stats.done(file, overview.warnings);
          if (stats.succeeded >= number) break;
        }
      }),
    settings,
  );
}
