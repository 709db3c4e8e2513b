import { type Candidate, childCandidate } from '../find/candidate';
import type { FileFilter } from '../find/file-filter';

/** Whether a member is the file, or lies in the folder, that was named inside its zip. */
export const isInScope = (path: string, scope: string): boolean =>
  scope === '' || path === scope || path.startsWith(`${scope}/`);

/** A member as the globs see it. Undefined if one of them excludes a folder above it. */
export function memberCandidate(zip: Candidate, path: string, filter: FileFilter): Candidate | undefined {
  const [first, ...rest] = path.split('/');
  let candidate = childCandidate(zip, first!);
  for (const name of rest) {
    if (filter.excludes(candidate)) return undefined;
    candidate = childCandidate(candidate, name);
  }
  return candidate;
}
