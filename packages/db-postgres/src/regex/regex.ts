import { type CodePointRange, findRanges, type Pattern } from '@eparse/adapter-kit/internal';
import { STORED_NUL } from '../nul';
import { toByteSequences } from './utf8';

const NOTHING = '(?:(?!a)a)';
const NUL_STAND_IN = STORED_NUL.codePointAt(0)!;

const escape = (codePoint: number): string => `\\U${codePoint.toString(16).padStart(8, '0')}`;

const formatBrackets = (ranges: CodePointRange[]): string =>
  `[${ranges.map(([first, last]) => (first === last ? escape(first) : `${escape(first)}-${escape(last)}`)).join('')}]`;

/** The ranges as they are stored: NUL's stand-in is among them exactly if NUL is. */
function toStoredRanges(ranges: CodePointRange[]): CodePointRange[] {
  const others = ranges.flatMap(([first, last]): CodePointRange[] => [
    [Math.max(first, 1), Math.min(last, NUL_STAND_IN - 1)],
    [Math.max(first, NUL_STAND_IN + 1), last],
  ]);
  if (ranges[0]?.[0] === 0) others.push([NUL_STAND_IN, NUL_STAND_IN]);
  return others.filter(([first, last]) => first <= last);
}

function formatSet(ranges: CodePointRange[], readsBytes: boolean): string {
  if (ranges.length === 0) return NOTHING;
  if (!readsBytes) return formatBrackets(ranges);
  const sequences = ranges
    .flatMap(toByteSequences)
    .map((bytes) => bytes.map((byte) => formatBrackets([byte])).join(''));
  return `(?:${sequences.join('|')})`;
}

/** A pattern for `~`, with each set spelled out, since what PostgreSQL counts as a letter or a case varies by locale. */
export function formatRegex({ parts, regexp }: Pattern, readsBytes: boolean): string {
  const sets = new Map<string, string>();
  const spelled = parts.map((part) => {
    if (typeof part === 'string') return part;
    if (part.source === '[^]' && !readsBytes) return '.';
    if (!sets.has(part.source))
      sets.set(part.source, formatSet(toStoredRanges(findRanges(part, regexp.flags)), readsBytes));
    return sets.get(part.source)!;
  });
  return spelled.join('');
}
