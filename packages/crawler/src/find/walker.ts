import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import type { EparseError } from '@eparse/core';
import { getErrorCode } from '@eparse/files';
import { createYielder } from '../event-loop';
import { joinPath, type Candidate, childCandidate } from './candidate';
import type { FileFilter } from './file-filter';
import type { FoundFile } from './found-file';
import { folderError, isMissing, nameError } from './path-errors';

/** Files in order. A nested list keeps the place of a link or a zip that is opened later. */
export type Listing = (FoundFile | Listing)[];

/** A zip whose members are to fill `listing`. */
export interface PendingZip {
  zip: Candidate;
  /** The folder or file that was named inside it. Empty for the whole zip. */
  scope: string;
  listing: Listing;
}

type Kind = Pick<Dirent, 'isFile' | 'isDirectory'>;

/** A plain stat of a pipe lingers in a buffer of Node's, and the next `require` then fails to follow links. */
export const statKind = (path: string): Kind => statSync(path, { bigint: true });

/** Searches folders, and visits each real file and folder once, but for the real paths in `leftOut`. */
export class Walker {
  readonly errors: EparseError[] = [];
  readonly zips: PendingZip[] = [];
  readonly passedOver = new Map<string, number>();
  private readonly links: { link: Candidate; listing: Listing }[] = [];
  private readonly visited = new Set<string>();
  private readonly yieldIfDue = createYielder();

  constructor(
    private readonly filter: FileFilter,
    private readonly leftOut: ReadonlySet<string>,
    private readonly signal?: AbortSignal,
  ) {}

  isFirstVisit(realPath: string): boolean {
    return this.visited.size < this.visited.add(realPath).size;
  }

  async addFolder(folder: Candidate, realPath: string, listing: Listing): Promise<void> {
    await this.yieldIfDue();
    if (this.signal?.aborted) return;
    for (const entry of this.readEntries(folder)) {
      const child = childCandidate(folder, entry.name);
      if (entry.isSymbolicLink()) {
        const place: Listing = [];
        listing.push(place);
        this.links.push({ link: child, listing: place });
      } else {
        // Where no link is involved, the real path is the path itself. Sharing the string saves memory.
        const realChild = realPath === folder.location ? child.location : joinPath(realPath, entry.name);
        await this.add(child, entry, realChild, listing);
      }
    }
  }

  addZip(zip: Candidate, scope: string, listing: Listing): void {
    const place: Listing = [];
    listing.push(place);
    this.zips.push({ zip, scope, listing: place });
  }

  /** Links come last, so that a file which is also reached without one is known by that path. */
  async followLinks(): Promise<void> {
    for (const { link, listing } of this.links) {
      try {
        await this.add(link, statKind(link.location), realpathSync.native(link.location), listing);
      } catch (error) {
        // Reading a broken link reports it as a file that failed.
        if (this.filter.takesFile(link)) listing.push({ name: link.name, location: link.location });
        else if (this.filter.entersFolder(link) && !isMissing(error) && getErrorCode(error) !== 'ELOOP')
          this.errors.push(folderError(link.name, error));
      }
    }
  }

  /** Pipes and devices are passed over: reading one may never end. */
  private async add(child: Candidate, kind: Kind, realPath: string, listing: Listing): Promise<void> {
    if (this.leftOut.has(realPath)) return;
    if (kind.isDirectory()) {
      if (this.filter.entersFolder(child) && this.isFirstVisit(realPath))
        await this.addFolder(child, realPath, listing);
    } else if (kind.isFile() && !this.filter.takesFile(child)) {
      const extension = extname(child.baseName).toLowerCase();
      if (this.filter.passesOver(child)) this.passedOver.set(extension, (this.passedOver.get(extension) ?? 0) + 1);
    } else if (kind.isFile() && this.isFirstVisit(realPath)) {
      const error = nameError(child);
      if (error) this.errors.push(error);
      else if (this.filter.opensZip(child)) this.addZip(child, '', listing);
      else listing.push({ name: child.name, location: child.location });
    }
  }

  /** By code unit, not by locale, so that every machine gives the same order. */
  private readEntries(folder: Candidate): Dirent[] {
    try {
      return readdirSync(folder.location, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      this.errors.push(nameError(folder) ?? folderError(folder.name, error));
      return [];
    }
  }
}

export function flatten(listing: Listing, files: FoundFile[] = []): FoundFile[] {
  for (const item of listing) {
    if (Array.isArray(item)) flatten(item, files);
    else files.push(item);
  }
  return files;
}
