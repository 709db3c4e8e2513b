import type { Pattern } from '@eparse/store/sql';
import { type Range, rangesOf } from './ranges';
import { byteSequencesOf } from './utf8';

const NOTHING = '(?:(?!a)a)';

const escaped = (codePoint: number): string => `\\U${codePoint.toString(16).padStart(8, '0')}`;

const bracketsOf = (ranges: Range[]): string =>
  `[${ranges.map(([first, last]) => (first === last ? escaped(first) : `${escaped(first)}-${escaped(last)}`)).join('')}]`;

function setOf(ranges: Range[], readsBytes: boolean): string {
  if (ranges.length === 0) return NOTHING;
  if (!readsBytes) return bracketsOf(ranges);
  const sequences = ranges.flatMap(byteSequencesOf).map((bytes) => bytes.map((byte) => bracketsOf([byte])).join(''));
  return `(?:${sequences.join('|')})`;
}

/** A pattern for `~`, with each set spelled out, since what PostgreSQL counts as a letter or a case varies by locale. */
export function regexOf({ parts, regexp }: Pattern, readsBytes: boolean): string {
  const sets = new Map<string, string>();
  const spelled = parts.map((part) => {
    if (typeof part === 'string') return part;
    if (part.source === '[^]' && !readsBytes) return '.';
    if (!sets.has(part.source)) sets.set(part.source, setOf(rangesOf(part, regexp.flags), readsBytes));
    return sets.get(part.source)!;
  });
  return spelled.join('');
}
