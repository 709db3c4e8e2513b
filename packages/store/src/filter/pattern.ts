/** One character out of a set, as JavaScript spells it. `literal` is there if the set was given as one character. */
export interface CharacterSet {
  source: string;
  literal?: string;
}

/** A set, or syntax that every engine reads alike: groups, lookarounds, `|`, `^`, `$` and repeats. */
export type PatternPart = CharacterSet | string;

/** What `__like`, `__ilike` and `__regexp` search for. */
export interface Pattern {
  /** The meaning: a text matches if this finds anything in it. */
  regexp: RegExp;
  /** The same, for an engine that cannot run JavaScript. The sets are read with the flags of `regexp`. */
  parts: PatternPart[];
  /**
   * A pattern for an engine's own `like` that ignores the case of ASCII letters. It matches at least the texts that
   * this one does, and so can spare most others the slower test.
   */
  prefilter?: string;
}

export const ANY: CharacterSet = { source: '[^]' };

export const toLiteralSet = (literal: string): CharacterSet => ({
  source: `\\u{${literal.codePointAt(0)!.toString(16)}}`,
  literal,
});

export const toRegExpSource = (parts: PatternPart[]): string =>
  parts.map((part) => (typeof part === 'string' ? part : part.source)).join('');

export const toRegExpFlags = (ignoreCase: boolean): string => (ignoreCase ? 'iu' : 'u');

/** How often a repeat such as `+` or `{2,5}` takes what stands before it, at least. */
const leastRepeats = (repeat: string): number => (repeat === '+' ? 1 : Number(/\d+/.exec(repeat)?.[0] ?? 0));

/** A text of only these characters needs at least so many to match the pattern: Infinity if none can. */
export function countShortestMatch({ parts, regexp }: Pattern, characters: string): number {
  let next = 0;
  function readGroup(): number {
    /** For each alternative, the length of each of its items. */
    const branches: number[][] = [[]];
    for (let part; (part = parts[next++] ?? ')') !== ')';) {
      const items = branches.at(-1)!;
      if (typeof part !== 'string') items.push(new RegExp(part.source, regexp.flags).test(characters) ? 1 : Infinity);
      else if (part === '|') branches.push([]);
      else if (part.startsWith('(')) items.push(Math.min(readGroup(), part === '(?:' ? Infinity : 0));
      else if (/^[*+?{]/.test(part)) items.push(items.pop()! * leastRepeats(part) || 0);
    }
    return Math.min(...branches.map((items) => items.reduce((sum, length) => sum + length, 0)));
  }
  return readGroup();
}

/** False if the pattern must match all of a text, and has no place for any of these characters. */
export function mayMatchWith({ parts, regexp }: Pattern, characters: string): boolean {
  if (parts[0] !== '^' || parts.at(-1) !== '$' || parts.includes('|')) return true;
  return parts.some((part) => typeof part !== 'string' && new RegExp(part.source, regexp.flags).test(characters));
}

const MAX_PREFILTER_LENGTH = 100;

/** Keeps the signs that every engine's `like` reads alike. `k` and `s` also have cases outside ASCII: K and ſ. */
export function toPrefilter(like: string, ignoreCase: boolean): string | undefined {
  const cut = like.length > MAX_PREFILTER_LENGTH ? `${like.slice(0, MAX_PREFILTER_LENGTH)}%` : like;
  const prefilter = cut.replace(ignoreCase ? /(?:[^ -~]|[%_\\kKsS])+/g : /(?:[^ -~]|[%_\\])+/g, '%');
  return prefilter === '%' ? undefined : prefilter;
}

/** `%` is any text and `_` any character. Nothing else is special. */
export function likePattern(like: string, ignoreCase: boolean): Pattern {
  const runs = like
    .split(/%+/)
    .map((run): PatternPart[] => [...run].map((one) => (one === '_' ? ANY : toLiteralSet(one))));
  runs[0]!.unshift('^');
  runs.at(-1)!.push('$');
  // The first match of the text between two `%` is always enough. A lookahead stops backtracking, which could take
  // hours.
  const pinned = runs.map(toRegExpSource).map((run, index) => {
    if (index === 0) return run;
    if (index < runs.length - 1) return `(?=([^]*?${run}))\\${index}`;
    return run === '$' ? '' : `[^]*${run}`;
  });
  return {
    regexp: new RegExp(pinned.join(''), toRegExpFlags(ignoreCase)),
    parts: runs.flatMap((run, index) => (index === 0 ? run : [ANY, '*', ...run])),
    prefilter: toPrefilter(like, ignoreCase),
  };
}
