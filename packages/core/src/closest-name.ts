import { distance } from 'fastest-levenshtein';

const MAX_DISTANCE = 2;
/** Any two short words are close to each other. */
const MIN_LENGTH = 4;

const lettersOnly = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** The known name that `typed` misspells or begins: `headerRows` for `header_rows`, `sheets` for `sheet`. */
export function closestName(typed: string, knownNames: readonly string[]): string | undefined {
  if (typed.length < MIN_LENGTH) return undefined;
  const wanted = lettersOnly(typed);
  return knownNames
    .map((name) => ({ name, edits: distance(wanted, lettersOnly(name)) }))
    .filter(({ name, edits }) => edits <= MAX_DISTANCE || lettersOnly(name).startsWith(wanted))
    .sort((a, b) => a.edits - b.edits)[0]?.name;
}
