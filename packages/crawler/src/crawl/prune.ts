import { relative, sep } from 'node:path';
import type { Store } from '@eparse/store';
import { type Candidate, childOf, rootCandidate } from '../find/candidate';
import { type Chooser, chooserOf } from '../find/chooser';
import type { FileList, FoundFile } from '../find/found-file';
import { pacer } from '../pacer';
import { doubtAbout, isAbsent, nearestPresent } from './absence';
import type { PruneOutcome } from './outcome';

const FILES_PER_REMOVAL = 200;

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

/** The stored files that are not on the disk, by the nearest folder above them that is. */
async function absentFiles(
  root: FoundFile,
  chooser: Chooser,
  store: Store,
  signal?: AbortSignal,
): Promise<Map<string, FoundFile[]>> {
  const byFolder = new Map<string, FoundFile[]>();
  const pace = pacer();
  for (const location of await store.pathsUnder(root.location)) {
    await pace();
    if (signal?.aborted) return new Map();
    const file = withinSearch(root, location, chooser);
    if (!file || !isAbsent(location)) continue;
    const folder = nearestPresent(location);
    if (!byFolder.has(folder)) byFolder.set(folder, []);
    byFolder.get(folder)!.push({ name: file.name, location });
  }
  return byFolder;
}

async function* pruneFolder(
  root: FoundFile,
  chooser: Chooser,
  store: Store,
  signal?: AbortSignal,
): AsyncGenerator<PruneOutcome> {
  const gone: FoundFile[] = [];
  for (const [folder, files] of await absentFiles(root, chooser, store, signal)) {
    const doubt = await doubtAbout(folder, root.location, files, store);
    if (doubt) yield notPruned(folder, `the records of its files were not pruned, because ${doubt}`);
    else for (const file of files) gone.push(file);
  }
  for (let at = 0; at < gone.length && !signal?.aborted; at += FILES_PER_REMOVAL) {
    const files = gone.slice(at, at + FILES_PER_REMOVAL);
    await store.remove(files.map(({ location }) => location));
    for (const file of files) yield { status: 'pruned', file };
  }
}

/** Removes the records of the files that the search would have found, and that the file system says are gone. */
export async function* prune(found: FileList, store: Store, signal?: AbortSignal): AsyncGenerator<PruneOutcome> {
  const [error] = found.errors;
  if (error) {
    yield notPruned(
      error.file!,
      'nothing was pruned, because this path is missing or unreadable. Mend it or leave it out, and crawl again.',
    );
    return;
  }
  const chooser = await chooserOf(found.selection);
  for (const folder of found.folders) yield* pruneFolder(folder, chooser, store, signal);
}
