import { type Measure, MEASURES, type Verdict } from './measures';

const mean = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

/** The percentage that is right, averaged over tables or sheets, and in brackets how many those are. */
function formatScore(verdicts: Verdict[], measure: Measure): string {
  const shares = verdicts.filter((one) => one.measure === measure).map(({ marks }) => mean(marks.map(Number)));
  return shares.length > 0 ? `${(100 * mean(shares)).toFixed(1)} (${shares.length})` : '-';
}

/** A Markdown table, aligned so that it also reads well in a terminal. */
export function formatSummary(tuning: Verdict[], setAside: Verdict[]): string {
  const all = [...tuning, ...setAside];
  const rows = MEASURES.filter((measure) => all.some((one) => one.measure === measure)).map((measure) => [
    measure,
    ...[tuning, setAside, all].map((verdicts) => formatScore(verdicts, measure)),
  ]);
  const headings = ['Measure', 'Tuned on', 'Set aside', 'All'];
  return [headings, headings.map(() => '-'.repeat(13)), ...rows]
    .map((row) => `| ${row.map((text, column) => (column === 0 ? text.padEnd(13) : text.padStart(13))).join(' | ')} |`)
    .join('\n');
}
