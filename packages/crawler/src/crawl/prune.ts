import { lstatSync, readdirSync, statSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import type { Store } from '@eparse/store';
import { optionName } from '@eparse/workbook';
import { type Candidate, childOf, rootCandidate } from '../find/candidate';
import { type Chooser, chooserOf } from '../find/chooser';
import type { FileList, FoundFile } from '../find/found-file';
import { isMissing } from '../find/path-errors';
import { pacer } from '../pacer';
import type { PruneOutcome } from './outcome';
import { deviceOf } from './stamp';

const FILES_PER_REMOVAL = 200;

interface PruneOptions {
  force?: boolean;
  signal?: AbortSignal;
}

const notPruned = (folder: string, message: string): PruneOutcome => ({
  status: 'not-pruned',
  folder,
  warning: { code: 'not-pruned', message },
});

/** A stored path as the search would have met it; undefined if it lies outside what was searched. */
function withinSearch(root: FoundFile, path: string, chooser: Chooser): Candidate | undefined {
  const [first, ...rest] = relative(root.location, path).split(sep);
  let candidate = childOf(rootCandidate(root), first!);
  for (const name of rest) {
    if (!chooser.entersFolder(candidate)) return undefined;
    candidate = childOf(candidate, name);
  }
  return chooser.allowsFile(candidate) ? candidate : undefined;
}

/** Only the file system's own word counts as absence: any other fault leaves the path standing. */
function isAbsent(path: string): boolean {
  try {
    lstatSync(path);
    return false;
  } catch (error) {
    return isMissing(error);
  }
}

function nearestPresent(path: string): string {
  const folder = dirname(path);
  return folder !== path && isAbsent(folder) ? nearestPresent(folder) : folder;
}

const OUT_OF_REACH = 'it is missing, unreadable or a broken link. Mend that, and crawl again.';
const UNMOUNTED = `it is empty, as a drive that is not mounted is. If the files are really gone, add ${optionName('force')}.`;

/** Why a file that is absent from `folder`, the nearest one present, may only be out of reach. */
async function doubtAbout(folder: string, root: string, path: string, store: Store): Promise<string | undefined> {
  if (folder.length < root.length) return OUT_OF_REACH;
  let device: bigint;
  try {
    const stats = statSync(folder, { bigint: true });
    if (!stats.isDirectory() || readdirSync(folder).length > 0) return undefined;
    device = stats.dev;
  } catch {
    return OUT_OF_REACH;
  }
  if (folder === root) return UNMOUNTED;
  // Any subfolder may be emptied, but one that has also changed its device was a mount point.
  const stamp = (await store.fingerprint(path))?.stamp;
  return stamp && deviceOf(stamp) !== device ? UNMOUNTED : undefined;
}

async function* pruneFolder(
  root: FoundFile,
  chooser: Chooser,
  store: Store,
  { force, signal }: PruneOptions,
): AsyncGenerator<PruneOutcome> {
  const gone: FoundFile[] = [];
  const doubts = new Map<string, string | undefined>();
  const pace = pacer();
  for (const location of await store.pathsUnder(root.location)) {
    await pace();
    if (signal?.aborted) return;
    const file = withinSearch(root, location, chooser);
    if (!file || !isAbsent(location)) continue;
    const folder = nearestPresent(location);
    if (!doubts.has(folder)) {
      const doubt = await doubtAbout(folder, root.location, location, store);
      doubts.set(folder, force && doubt === UNMOUNTED ? undefined : doubt);
    }
    if (!doubts.get(folder)) gone.push({ name: file.name, location });
  }

  for (const [folder, doubt] of doubts) {
    if (doubt) yield notPruned(folder, `the records of its files were not pruned, because ${doubt}`);
  }
  for (let at = 0; at < gone.length && !signal?.aborted; at += FILES_PER_REMOVAL) {
    const files = gone.slice(at, at + FILES_PER_REMOVAL);
    await store.remove(files.map(({ location }) => location));
    for (const file of files) yield { status: 'pruned', file };
  }
}

/** Removes the records of the files that the search would have found, and that the file system says are gone. */
export async function* prune(found: FileList, store: Store, options: PruneOptions): AsyncGenerator<PruneOutcome> {
  const [error] = found.errors;
  if (error) {
    yield notPruned(
      error.file!,
      'nothing was pruned, because this path is missing or unreadable. Mend it or leave it out, and crawl again.',
    );
    return;
  }
  const chooser = await chooserOf(found.selection);
  for (const folder of found.folders) yield* pruneFolder(folder, chooser, store, options);
}
