import type { LabelledSheet, MarkedTable } from './labels';
import type { Score } from './score';

const HEADINGS = ['Group', 'Sheets', 'Tables', 'Precision', 'Recall', 'Exact F1', 'F1 within 2', 'Header rows'];

/** A Markdown table, aligned so that it also reads well in a terminal. */
export function formatScores(scores: [group: string, score: Score][]): string {
  const rows = scores.map(([group, { sheets, tables, precision, recall, f1, nearF1, headerRows }]) => [
    group,
    String(sheets),
    String(tables),
    ...[precision, recall, f1, nearF1, headerRows].map((figure) => figure?.toFixed(1) ?? '-'),
  ]);
  const widths = HEADINGS.map((heading, column) => Math.max(heading.length, ...rows.map((row) => row[column]!.length)));
  const pad = (text: string, column: number): string =>
    column === 0 ? text.padEnd(widths[0]!) : text.padStart(widths[column]!);
  return [HEADINGS, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map(pad).join(' | ')} |`)
    .join('\n');
}

const formatTables = (tables: MarkedTable[]): string =>
  tables.map(({ range, headerRows }) => `${range}/${headerRows ?? '?'}`).join(' ') || 'none';

export const formatMiss = ({ file, sheet, tables }: LabelledSheet, found: MarkedTable[]): string =>
  `${file}${sheet ? ` [${sheet}]` : ''}: labelled ${formatTables(tables)}, found ${formatTables(found)}`;
