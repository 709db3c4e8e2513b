// The series that run through the open files, with their corrections: the chart of `series.html`, and its downloads.
import type { TableData } from '@eparse/core/internal';
import { download, element, explain, files, input, onClick, part } from '@eparse/report/viewer';
import type { ChartFamily } from '@eparse/series/internal';
import { runInWorker } from './background';
import type { SeriesInput } from './series-job';

const dialog = part('series') as HTMLDialogElement;

/** Ends the work when the dialog is closed. */
let work = new AbortController();

/** An edition is known by its file's name, which files from different folders may share. */
async function collectTables(): Promise<TableData[]> {
  const tables: TableData[] = [];
  for (const [place, { path, sheets }] of files.entries()) {
    const namesakes = files.slice(0, place).filter((other) => other.path === path).length;
    const file = namesakes === 0 ? path : `${path} (${namesakes + 1})`;
    for (const sheet of sheets)
      for (const index of sheet.plans.keys()) tables.push({ ...(await sheet.tableAt(index)), file });
  }
  return tables;
}

/** Undefined if it fails or is cancelled, which the dialog then says. */
async function build<Result>(output: SeriesInput['output'], label: string): Promise<Result | undefined> {
  part('series-state').textContent = '';
  try {
    const request: SeriesInput = { tables: await collectTables(), output };
    return (await runInWorker('series', request, { label, signal: work.signal })) as Result;
  } catch (error) {
    part('series-state').textContent = explain(error);
    return undefined;
  }
}

async function showSeries(): Promise<void> {
  work = new AbortController();
  const chart = element('div');
  part('chart').replaceChildren(chart);
  dialog.showModal();
  const [families, { mountChart }] = await Promise.all([
    build<ChartFamily[]>('chart', 'Joining the editions'),
    import('@eparse/series/chart'),
  ]);
  if (families) mountChart(chart, families);
}

async function save(output: SeriesInput['output'], fileName: string): Promise<void> {
  const content = await build<Blob>(output, `Writing ${fileName}`);
  if (content) download(fileName, content);
}

export function startSeriesDialog(): void {
  part('download-all').before(part('show-series'));
  onClick('show-series', () => void showSeries());
  onClick(
    'series-csv',
    () => void (input('vintages').checked ? save('vintages', 'series-vintages.csv') : save('facts', 'series.csv')),
  );
  onClick('series-page', () => void save('page', 'series.html'));
  dialog.addEventListener('close', () => work.abort());
}
