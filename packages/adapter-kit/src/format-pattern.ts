import type { Pattern } from '@eparse/store/sql';
import { type CodePointRange, findRanges } from './code-points';

/** How an engine's regular expressions differ from those of PCRE, ICU and RE2. */
export interface PatternSyntax {
  /** Spells a character between brackets. By default `\x{41}`. */
  escape?: (codePoint: number) => string;
  /** What `$` is called where it never matches before a last line break. By default `\z`. */
  end?: string;
}

/**
 * A pattern as a regular expression that needs no flags. Each set of characters is spelled out, so the result does not
 * depend on what the engine counts as a letter or a case.
 *
 * @example
 * const matches = (text, pattern) => sql`regexp_matches(${text}, ${formatPattern(pattern)})`;
 */
export function formatPattern({ parts, regexp }: Pattern, syntax: PatternSyntax = {}): string {
  const { escape = (codePoint: number): string => `\\x{${codePoint.toString(16)}}`, end = '\\z' } = syntax;
  const formatRange = ([first, last]: CodePointRange): string =>
    first === last ? escape(first) : `${escape(first)}-${escape(last)}`;
  const everything = formatRange([0, 0x10ffff]);
  return parts
    .map((part) => {
      if (typeof part === 'string') return part === '$' ? end : part;
      if (part.source === '[^]') return `[${everything}]`;
      const ranges = findRanges(part, regexp.flags);
      return ranges.length > 0 ? `[${ranges.map(formatRange).join('')}]` : `[^${everything}]`;
    })
    .join('');
}
