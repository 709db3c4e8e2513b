import { resolve } from 'node:path';
import { EparseError, sourceName } from '@eparse/core/internal';
import type { Store } from '@eparse/store';
import { type FoundFile, isUrl } from '../find/found-file';
import { splitUrl } from '../find/url';

/** Other writers wait during a removal, so each takes only so many files. */
const FILES_PER_REMOVAL = 200;

export interface RemoveOptions {
  /** Change nothing, and yield what would be removed. */
  dryRun?: boolean;
  signal?: AbortSignal;
}

export type RemoveOutcome =
  /** `path` is the full path or URL of a stored file. */
  | { status: 'removed'; path: string }
  /** Nothing is stored at or under `path`, one of those given. */
  | { status: 'not-stored'; path: string };

/** Yields each file once its records are gone. */
export async function* removeInBatches<File extends Pick<FoundFile, 'location'>>(
  files: readonly File[],
  store: Store,
  signal?: AbortSignal,
): AsyncGenerator<File> {
  for (let start = 0; start < files.length && !signal?.aborted; start += FILES_PER_REMOVAL) {
    const batch = files.slice(start, start + FILES_PER_REMOVAL);
    await store.remove(batch.map(({ location }) => location));
    yield* batch;
  }
}

async function findStoredPaths(name: string, store: Store): Promise<string[]> {
  const list = async (location: string): Promise<string[]> => (await store.filesAt(location)).map(({ path }) => path);
  if (!isUrl(name)) return list(resolve(name));
  const [address, query] = splitUrl(name);
  if (query === '') return list(name);
  // The members of a zip have their paths before its query.
  const members = (await list(address)).filter((path) => splitUrl(path)[1] === query);
  return [...(await list(name)), ...members];
}

/**
 * Removes the records and failures of files, folders, zips or URLs, which need not exist.
 *
 * @example
 * for await (const { status, path } of removeFiles(['/mnt/old-share'], store)) console.log(status, path);
 */
export async function* removeFiles(
  paths: readonly string[],
  store: Store,
  { dryRun, signal }: RemoveOptions = {},
): AsyncGenerator<RemoveOutcome> {
  // An unset shell variable must not stand for the current folder.
  if (paths.includes(''))
    throw new EparseError('bad-option', 'an empty path names nothing to remove. Give a path or a URL.');
  const stored = new Set<string>();
  for (const given of paths) {
    const name = sourceName(given)!;
    const found = await findStoredPaths(name, store);
    if (found.length === 0) yield { status: 'not-stored', path: name };
    for (const path of found) stored.add(path);
  }
  const files = [...stored].map((location) => ({ location }));
  for await (const { location } of dryRun ? files : removeInBatches(files, store, signal))
    yield { status: 'removed', path: location };
}
