// Excel's patterns: `*` is any text, `?` any character, and `~` takes the next as it is.
import { spend } from '../limits';

export const hasWildcards = (text: string): boolean => /[*?~]/.test(text);

/** The stretches between stars. Finding one after another takes no backtracking, as one expression for all would. */
function toStretches(pattern: string): string[] {
  const stretches = [''];
  for (const [token] of pattern.matchAll(/~[*?~]|[^]/g)) {
    if (token === '*') stretches.push('');
    else stretches[stretches.length - 1] += token === '?' ? '[^]' : token.at(-1)!.replace(/[^\p{L}\d\s]/u, '\\$&');
  }
  return stretches;
}

/** Makes a function that finds where the pattern starts in a text, or gives -1. With `isWhole` it must cover the text. */
export function toFinder(pattern: string, isWhole: boolean): (text: string, from?: number) => number {
  const stretches = toStretches(pattern);
  const expressions = stretches.map((stretch, index) => {
    const start = isWhole && index === 0 ? '^' : '';
    return new RegExp(`${start}${stretch}${isWhole && index === stretches.length - 1 ? '$' : ''}`, 'gi');
  });
  return (text, from = 0) => {
    spend(text.length * Math.ceil(pattern.length / 8));
    let [start, at] = [-1, from];
    for (const expression of expressions) {
      expression.lastIndex = at;
      const match = expression.exec(text);
      if (!match) return -1;
      if (start < 0) start = match.index;
      at = match.index + match[0].length;
    }
    return start;
  };
}
