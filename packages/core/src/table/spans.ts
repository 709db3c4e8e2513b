import type { Span } from '@eparse/workbook';
import { countWhile } from '../hidden-axis';

/** Whether a place lies in one of some sorted spans. */
export function isInSpans(spans: readonly Span[], place: number): boolean {
  if (spans.length === 0) return false;
  const span = spans[countWhile(spans.length, (index) => spans[index]!.last < place)];
  return span !== undefined && span.first <= place;
}

/** The spans among only the places that are `kept`. */
export function pickSpans(spans: readonly Span[], kept: readonly number[]): Span[] {
  const picked: Span[] = [];
  kept.forEach((old, place) => {
    if (!isInSpans(spans, old)) return;
    if (picked.at(-1)?.last === place - 1) picked.at(-1)!.last = place;
    else picked.push({ first: place, last: place });
  });
  return picked;
}
