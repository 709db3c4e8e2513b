import type { Value } from '@eparse/workbook';

const SHORTEST_LEADER = 4;

/** The dots that lead the eye from a label to its figures. */
function withoutLeader(text: string): string {
  let end = text.length;
  while (end > 0 && '. …'.includes(text[end - 1]!)) end--;
  return end > 0 && text.length - end >= SHORTEST_LEADER ? text.slice(0, end) : text;
}

/** A value as a step of a path. The line breaks and padding that shaped it in its cell are no part of the label. */
export function labelOf(value: Value): string {
  if (typeof value !== 'string') return String(value ?? '');
  const text = /[^\S ]|^ | $| {2}/.test(value) ? value.replace(/\s+/g, ' ').trim() : value;
  return withoutLeader(text);
}
