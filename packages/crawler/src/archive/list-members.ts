import type { ReadOptions } from '@eparse/core';
import { resolveLimits } from '@eparse/workbook/internal';
import { hashContent } from '../crawl/hash';
import type { Candidate } from '../find/candidate';
import type { FileFilter } from '../find/file-filter';
import { type FoundArchive, type FoundFile, isUrl } from '../find/found-file';
import { downloadZip } from './download-zip';
import { isInScope, memberCandidate } from './member-filter';
import { isArchiveName, joinMemberPath } from './member-path';
import { openZip, type Zip } from './zip-file';

/** A workbook is a zip too, and may bear that extension. */
const isWorkbook = (directory: Zip['directory']): boolean =>
  directory.has('[Content_Types].xml') || (directory.has('mimetype') && directory.has('content.xml'));

/**
 * Lists the spreadsheets of a zip at any depth, or those within `scope`. Undefined for a zip that is to be read as one
 * file: a workbook, or one that cannot be opened, whose reading then fails with the cause.
 */
export async function listMembers(
  zip: Candidate,
  scope: string,
  filter: FileFilter,
  options: ReadOptions = {},
): Promise<{ archive: FoundArchive; files: FoundFile[] } | undefined> {
  const { name, location, relative } = zip;
  const { maxUnzippedBytes } = resolveLimits(options);
  let download: Uint8Array | undefined;
  let opened: Zip;
  try {
    if (isUrl(location)) download = await downloadZip(location, options);
    opened = await openZip(download ?? location, options);
  } catch {
    return undefined;
  }
  const { directory, warnings } = opened;
  if (isWorkbook(directory)) return undefined;

  const isWanted = (path: string): boolean => {
    if (path === scope) return true;
    const candidate = isInScope(path, scope) ? memberCandidate(zip, path, filter) : undefined;
    return candidate !== undefined && filter.takesMember(candidate, zip);
  };
  const memberPaths = [...directory.keys()].sort();
  const downloaded = download && { download, downloadHash: hashContent(download) };
  let unzippedBefore = 0;
  const files = memberPaths.filter(isWanted).map((path, index): FoundFile => {
    const size = directory.get(path)!.size;
    const member = { archive: location, path, index, size, unzippedBefore, ...downloaded };
    // A member that will be refused does not count against the zip's size limit.
    if (unzippedBefore + size <= maxUnzippedBytes && !isArchiveName(path)) unzippedBefore += size;
    return { name: joinMemberPath(name, path), location: joinMemberPath(location, path), member };
  });
  return { archive: { name, location, scope, relative, memberPaths, warnings }, files };
}
