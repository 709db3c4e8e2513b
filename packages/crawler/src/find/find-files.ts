import { realpathSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { sourceName } from '@eparse/core';
import { rootCandidate } from './candidate';
import { chooserOf } from './chooser';
import { type FileList, type FoundFile, isUrl, type Selection, STANDARD_INPUT } from './found-file';
import { pathError } from './path-errors';
import { flatten, kindOf, type Listing, Walker } from './walker';

export interface FindOptions extends Selection {
  /** Files and folders that no folder's search yields, such as the crawl's own output. They need not exist. */
  leaveOut?: readonly string[];
  /** Ends the search early, with the files found so far. */
  signal?: AbortSignal;
}

/** A pipe such as `/dev/fd/63`, or an output that is not written yet, has no real path. */
function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** `resolve` takes `link/..` for the link's own folder, where the file system takes it for its target's. */
const fullPathOf = (path: string): string => (path.split(sep).includes('..') ? realPathOf(path) : resolve(path));

/** Lists the spreadsheets that `paths` stand for: files, folders, http(s) URLs, and `-` for standard input. */
export async function findFiles(paths: readonly string[], options: FindOptions = {}): Promise<FileList> {
  const { recursive, include, exclude, leaveOut = [], signal } = options;
  const selection = { recursive, include, exclude };
  const walker = new Walker(await chooserOf(selection), new Set(leaveOut.map(realPathOf)), signal);
  const listing: Listing = [];
  const folders: FoundFile[] = [];

  for (const given of paths) {
    const name = sourceName(given)!;
    if (name === STANDARD_INPUT || isUrl(name)) {
      if (walker.isFirstVisit(name)) listing.push({ name, location: given });
      continue;
    }
    try {
      const isFolder = kindOf(name).isDirectory();
      const found = { name, location: fullPathOf(name) };
      if (isFolder) folders.push(found);
      const realPath = realPathOf(name);
      if (!walker.isFirstVisit(realPath)) continue;
      if (isFolder) await walker.addFolder(rootCandidate(found), realPath, listing);
      else listing.push(found);
    } catch (error) {
      walker.errors.push(pathError(name, error));
    }
  }
  await walker.followLinks();
  return { files: flatten(listing), errors: walker.errors, folders, selection };
}
