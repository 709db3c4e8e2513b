import { memoize } from '../memoize';
import { loadPicomatch } from './picomatch';

/** A glob becomes a regular expression, whose time can grow by a factor with each star. */
const MAX_STARS = 8;

/** File and sheet names often hold these, as in `Report (final)`, and picomatch would read them as syntax. */
const PLAIN_CHARACTERS = /\\.|[()|+!@"^$]/g;

/** A crawl tries each glob on each of its files. */
const MAX_COMPILED = 10_000;

const compileGlob = memoize(MAX_COMPILED, (glob): ((path: string) => boolean) => {
  const escaped = glob.normalize().replace(PLAIN_CHARACTERS, (match) => (match.length > 1 ? match : `\\${match}`));
  return loadPicomatch()(escaped, { dot: true, nocase: true, noextglob: true, nonegate: true });
});

const isBalanced = (text: string, open: string, close: string): boolean =>
  text.split(open).length === text.split(close).length;

/** What is wrong with a glob, if anything. */
export function findGlobProblem(glob: string): string | undefined {
  const unescaped = glob.replace(/\\./g, '');
  if (glob.trim() === '') return 'it is empty';
  if (!isBalanced(unescaped, '[', ']')) return 'a [ or ] has no partner';
  if (!isBalanced(unescaped, '{', '}')) return 'a { or } has no partner';
  if ((unescaped.match(/\*+/g)?.length ?? 0) > MAX_STARS) return `it has more than ${MAX_STARS} stars`;
  return undefined;
}

/** Whether a glob with `*`, `**`, `?`, `[…]` and `{…,…}` fits a path, in any case. */
export function matchesGlob(glob: string, path: string): boolean {
  return compileGlob(glob)(path.normalize());
}
