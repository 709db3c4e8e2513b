import { closestName } from '@eparse/core/internal';

/** ` Did you mean X?` for the candidate that `word` misspells or begins, else nothing. */
export function suggestion(word: string, candidates: readonly string[]): string {
  const closest = closestName(word, candidates);
  return closest ? ` Did you mean ${closest}?` : '';
}
