import { basename, relative, sep } from 'node:path';
import type { Store, StoredFile } from '@eparse/store';
import { isInScope, memberCandidate } from '../archive/member-filter';
import { isZipName, joinMemberPath, toMemberPath } from '../archive/member-path';
import { createYielder } from '../event-loop';
import { type Candidate, childCandidate, rootCandidate } from '../find/candidate';
import { createFileFilter, type FileFilter } from '../find/file-filter';
import { type FileList, type FoundArchive, type FoundFile, isUrl, storeKey } from '../find/found-file';
import { splitUrl } from '../find/url';
import { findReasonToKeep, isAbsent, isFolder, nearestPresent } from './absence';
import type { PruneOutcome } from './outcome';
import { removeInBatches } from './remove';

interface Search {
  store: Store;
  filter: FileFilter;
  /** The files that this crawl found. One that has vanished since is not known to be gone. */
  listed: ReadonlySet<string>;
  signal?: AbortSignal;
}

const notPruned = (folder: string, message: string): PruneOutcome => ({
  status: 'not-pruned',
  folder,
  warning: { code: 'not-pruned', message },
});

/** Whether the globs allow a member that a zip no longer holds. */
function wasMemberSearched(zip: Candidate, path: string, filter: FileFilter): boolean {
  const member = memberCandidate(zip, path, filter);
  return member !== undefined && (filter.allowsFile(member) || filter.takesMember(member, zip));
}

/** Whether the search would have met a stored path. */
function wasSearched(root: FoundFile, path: string, filter: FileFilter): boolean {
  const names = relative(root.location, path).split(sep);
  let candidate = childCandidate(rootCandidate(root), names.shift()!);
  while (names.length > 0) {
    if (filter.opensZip(candidate)) return wasMemberSearched(candidate, names.join('/'), filter);
    if (!filter.entersFolder(candidate)) return false;
    candidate = childCandidate(candidate, names.shift()!);
  }
  return filter.allowsFile(candidate) || filter.opensZip(candidate);
}

/** The stored files below a folder: those that are there, and the absent ones by the nearest folder that is. */
async function sortByPresence(
  root: FoundFile,
  { store, filter, listed, signal }: Search,
): Promise<{ present: StoredFile[]; absent: Map<string, StoredFile[]> }> {
  const present: StoredFile[] = [];
  const absent = new Map<string, StoredFile[]>();
  const yieldIfDue = createYielder();
  for (const file of await store.filesAt(root.location)) {
    await yieldIfDue();
    if (signal?.aborted) return { present, absent: new Map() };
    if (listed.has(file.path) || !isAbsent(file.path)) {
      present.push(file);
    } else if (wasSearched(root, file.path, filter)) {
      const folder = nearestPresent(file.path);
      // Only a zip's directory tells whether it still holds a member.
      if (isZipName(folder) && !isFolder(folder)) continue;
      if (!absent.has(folder)) absent.set(folder, []);
      absent.get(folder)!.push(file);
    }
  }
  return { present, absent };
}

async function* pruneFiles(files: FoundFile[], { store, signal }: Search): AsyncGenerator<PruneOutcome> {
  for await (const file of removeInBatches(files, store, signal)) yield { status: 'pruned', file };
}

async function* pruneFolder(root: FoundFile, search: Search): AsyncGenerator<PruneOutcome> {
  const { present, absent } = await sortByPresence(root, search);
  const gone: FoundFile[] = [];
  for (const [folder, files] of absent) {
    const reason = findReasonToKeep({ root: root.location, folder }, files, present);
    if (reason) yield notPruned(folder, `the records of its files were not pruned, because ${reason}`);
    else {
      for (const { path } of files)
        gone.push({ name: childCandidate(rootCandidate(root), relative(root.location, path)).name, location: path });
    }
  }
  yield* pruneFiles(gone, search);
}

async function* pruneArchive(archive: FoundArchive, search: Search): AsyncGenerator<PruneOutcome> {
  const key = storeKey(archive)!;
  const zip = { ...archive, baseName: basename(archive.relative) };
  const held = new Set(archive.memberPaths);
  const gone: FoundFile[] = [];
  for (const { path: location } of await search.store.filesAt(isUrl(key) ? splitUrl(key)[0] : key)) {
    const path = toMemberPath(key, location);
    if (path === undefined || held.has(path) || !isInScope(path, archive.scope)) continue;
    if (wasMemberSearched(zip, path, search.filter)) gone.push({ name: joinMemberPath(archive.name, path), location });
  }
  yield* pruneFiles(gone, search);
}

/** Removes the records of the files that the search would have found, and that are known to be gone. */
export async function* prune(found: FileList, store: Store, signal?: AbortSignal): AsyncGenerator<PruneOutcome> {
  const [error] = found.errors;
  if (error) {
    yield notPruned(
      error.file!,
      'nothing was pruned, because this path is missing or unreadable. Fix it or leave it out, and crawl again.',
    );
    return;
  }
  const listed = new Set(found.files.map(({ location }) => location));
  const search = { store, filter: createFileFilter(found.selection), listed, signal };
  for (const folder of found.folders) yield* pruneFolder(folder, search);
  for (const archive of found.archives ?? []) yield* pruneArchive(archive, search);
}
