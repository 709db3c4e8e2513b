import type { Span } from '@eparse/workbook';
import { countWhile } from '../hidden-axis';

/** Whether a place lies in one of some sorted spans. */
export function isInSpans(spans: readonly Span[], place: number): boolean {
  if (spans.length === 0) return false;
  const span = spans[countWhile(spans.length, (index) => spans[index]!.last < place)];
  return span !== undefined && span.first <= place;
}
