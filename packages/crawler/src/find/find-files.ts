import { realpathSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { type ReadOptions, sourceName } from '@eparse/core/internal';
import { isZipName } from '../archive/member-path';
import { rootCandidate } from './candidate';
import { createFileFilter, type FileFilter } from './file-filter';
import { type FileList, type FoundArchive, type FoundFile, isUrl, type Selection, STANDARD_INPUT } from './found-file';
import { isMissing, memberError, pathError } from './path-errors';
import { flatten, statKind, type Listing, Walker } from './walker';

export interface FindOptions extends Selection {
  /** Files and folders that no folder's search yields, such as the crawl's own output. They need not exist. */
  leaveOut?: readonly string[];
  /** The limits, for listing a zip and for downloading one. */
  read?: ReadOptions;
  /** Ends the search early, with the files found so far. */
  signal?: AbortSignal;
}

/** A pipe such as `/dev/fd/63`, or an output that is not written yet, has no real path. */
export function toRealPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** `resolve` takes `link/..` for the link's own folder, where the file system takes it for its target's. */
const toFullPath = (path: string): string => (path.split(sep).includes('..') ? toRealPath(path) : resolve(path));

/** The zip on the way to a path such as `all.zip/in/a.xlsx`. */
function findEnclosingZip(path: string): string | undefined {
  const parent = dirname(path);
  if (parent === path) return undefined;
  try {
    return statKind(parent).isFile() && isZipName(parent) ? parent : undefined;
  } catch {
    return findEnclosingZip(parent);
  }
}

/** Adds what a named path stands for, and resolves to it if it is a folder. */
async function addPath(name: string, walker: Walker, listing: Listing): Promise<FoundFile | undefined> {
  try {
    const kind = statKind(name);
    const found = { name, location: toFullPath(name) };
    const realPath = toRealPath(name);
    if (walker.isFirstVisit(realPath)) {
      if (kind.isDirectory()) await walker.addFolder(rootCandidate(found), realPath, listing);
      else if (kind.isFile() && isZipName(name)) walker.addZip(rootCandidate(found), '', listing);
      else listing.push(found);
    }
    return kind.isDirectory() ? found : undefined;
  } catch (error) {
    const zip = isMissing(error) ? findEnclosingZip(name) : undefined;
    if (zip === undefined) walker.errors.push(pathError(name, error));
    else {
      const scope = relative(zip, name).replaceAll(sep, '/');
      walker.addZip(rootCandidate({ name: zip, location: toFullPath(zip) }), scope, listing);
    }
    return undefined;
  }
}

/** Fills in the members of the zips that the search met. */
async function openZips(walker: Walker, filter: FileFilter, { read, signal }: FindOptions): Promise<FoundArchive[]> {
  const { listMembers } = await import('../archive/list-members');
  const archives: FoundArchive[] = [];
  for (const { zip, scope, listing } of walker.zips) {
    if (signal?.aborted) break;
    const listed = await listMembers(zip, scope, filter, read);
    if (!listed) {
      listing.push({ name: zip.name, location: zip.location });
    } else if (scope !== '' && listed.files.length === 0) {
      walker.errors.push(memberError(zip.name, scope));
    } else {
      archives.push(listed.archive);
      listing.push(listed.files.filter(({ location }) => walker.isFirstVisit(location)));
    }
  }
  return archives;
}

/**
 * Lists the spreadsheets that `paths` stand for: files, folders, zips, http(s) URLs, and `-` for standard input.
 *
 * @example
 * const { files, errors } = await findFiles(['reports', 'old.zip'], { recursive: true });
 */
export async function findFiles(paths: readonly string[], options: FindOptions = {}): Promise<FileList> {
  const { recursive, include, exclude, archives, leaveOut = [], signal } = options;
  const selection = { recursive, include, exclude, archives };
  const filter = createFileFilter(selection);
  const walker = new Walker(filter, new Set(leaveOut.map(toRealPath)), signal);
  const listing: Listing = [];
  const folders: FoundFile[] = [];

  for (const given of paths) {
    const name = sourceName(given)!;
    if (name !== STANDARD_INPUT && !isUrl(name)) {
      const folder = await addPath(name, walker, listing);
      if (folder) folders.push(folder);
    } else if (walker.isFirstVisit(name)) {
      const found = { name, location: given };
      if (isZipName(name)) walker.addZip(rootCandidate(found), '', listing);
      else listing.push(found);
    }
  }
  await walker.followLinks();
  const opened = walker.zips.length > 0 ? { archives: await openZips(walker, filter, options) } : {};
  return {
    files: flatten(listing),
    errors: walker.errors,
    passedOver: Object.fromEntries(walker.passedOver),
    folders,
    selection,
    ...opened,
  };
}
