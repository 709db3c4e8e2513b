// The worker's part of the series. Only a page that asks for them loads it.
import { Table, type TableData } from '@eparse/core/internal';
import { type Progress, writeRecords } from '@eparse/report/jobs';
import { buildSeries, type ChartFamily, renderChart, SERIES_FACT_FIELDS, toChartFamily } from '@eparse/series/internal';

export interface SeriesInput {
  tables: TableData[];
  /** What to draw, the offline page, or a CSV of the latest figures or of every edition's. */
  output: 'chart' | 'page' | 'facts' | 'vintages';
}

export async function series({ tables, output }: SeriesInput, onProgress: Progress): Promise<ChartFamily[] | Blob> {
  const families = buildSeries(tables.map((table) => new Table(table)));
  if (output === 'chart') return families.map(toChartFamily);
  if (output !== 'page') {
    const facts = families.flatMap((family) => family.series.flatMap((one) => one[output]));
    return writeRecords(facts, SERIES_FACT_FIELDS, onProgress);
  }
  const pieces: string[] = [];
  for await (const piece of renderChart(families)) pieces.push(piece);
  return new Blob(pieces, { type: 'text/html' });
}
