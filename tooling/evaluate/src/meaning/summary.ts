import { formatTable } from '../format-table';
import { type Measure, MEASURES, type Verdict } from './measures';

const mean = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0) / numbers.length;

/** The percentage that is right, averaged over tables or sheets, and in brackets how many those are. */
function formatScore(verdicts: Verdict[], measure: Measure): string {
  const shares = verdicts.filter((one) => one.measure === measure).map(({ marks }) => mean(marks.map(Number)));
  return shares.length > 0 ? `${(100 * mean(shares)).toFixed(1)} (${shares.length})` : '-';
}

export function formatSummary(tuning: Verdict[], setAside: Verdict[]): string {
  const all = [...tuning, ...setAside];
  const rows = MEASURES.filter((measure) => all.some((one) => one.measure === measure)).map((measure) => [
    measure,
    ...[tuning, setAside, all].map((verdicts) => formatScore(verdicts, measure)),
  ]);
  return formatTable(['Measure', 'Tuned on', 'Set aside', 'All'], rows);
}
