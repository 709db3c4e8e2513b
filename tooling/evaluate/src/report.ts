import type { LabelledSheet, MarkedTable } from './labels';
import { formatTable } from './format-table';
import { percent, poolConfidences, type Score, type Tally } from './score';

const HEADINGS = ['Group', 'Sheets', 'Tables', 'Precision', 'Recall', 'Exact F1', 'F1 within 2', 'Header rows', 'AUC'];
const CONFIDENCE_STEPS = [0, 0.3, 0.5, 0.7, 0.85, 0.95];

export const formatPercent = (figure: number | null): string => figure?.toFixed(1) ?? '-';

export function formatScores(scores: { name: string; score: Score }[]): string {
  const rows = scores.map(({ name, score: { sheets, tables, precision, recall, f1, nearF1, headerRows, auc } }) => [
    name,
    String(sheets),
    String(tables),
    ...[precision, recall, f1, nearF1, headerRows, auc].map(formatPercent),
  ]);
  return formatTable(HEADINGS, rows);
}

/** How many tables of each confidence are right. */
export function formatCalibration(tallies: Tally[]): string {
  const { right, wrong } = poolConfidences(tallies);
  const rows = CONFIDENCE_STEPS.map((from, step) => {
    const below = CONFIDENCE_STEPS[step + 1] ?? Infinity;
    const countInStep = (all: number[]): number => all.filter((one) => one >= from && one < below).length;
    const tables = countInStep(right) + countInStep(wrong);
    return [`${from} to ${Math.min(below, 1)}`, String(tables), formatPercent(percent(countInStep(right), tables))];
  });
  return formatTable(['Confidence', 'Tables', 'Right'], rows);
}

const formatTables = (tables: MarkedTable[]): string =>
  tables.map(({ range, headerRows }) => `${range}/${headerRows ?? '?'}`).join(' ') || 'none';

export const formatMiss = ({ file, sheet, tables }: LabelledSheet, found: MarkedTable[]): string =>
  `${file}${sheet ? ` [${sheet}]` : ''}: labelled ${formatTables(tables)}, found ${formatTables(found)}`;
