import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import type { FoundFile } from '@eparse/crawler';
import type { Terminal } from '../../terminal/terminal';

/** Undefined for a URL, a member of a zip and a broken link. */
function resolveLinks(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

const isWithin = (path: string, root: string): boolean =>
  path === root || path.startsWith(root.endsWith(sep) ? root : root + sep);

/** Leaves out the files that a link leads to from outside the paths given: a model must see only what it was shown. */
export function keepFilesWithin(paths: readonly string[], files: FoundFile[], terminal: Terminal): FoundFile[] {
  const roots = paths.flatMap((path) => resolveLinks(path) ?? []);
  return files.filter(({ name, location, member }) => {
    if (paths.includes(name)) return true;
    const real = resolveLinks(member?.archive ?? location);
    if (real === undefined || roots.some((root) => isWithin(real, root))) return true;
    terminal.warn(
      { message: 'left out, as a link leads to it from outside the paths given. Name it to serve it.' },
      name,
    );
    return false;
  });
}
