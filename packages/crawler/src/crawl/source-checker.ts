import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { StoredSource } from '@eparse/store';
import { findFiles } from '../find/find-files';
import { type FoundFile, isUrl } from '../find/found-file';
import { statFile } from '../read/stat';
import { isAbsent, isFolder, nearestPresent } from './absence';
import { hashContent, hashFile } from './hash';
import { isSameStamp, makeStamp, stampDevice } from './stamp';

/** `unknown` is for what is out of reach from here: a URL, or a file whose folder or drive is not there. */
export type SourceState = 'current' | 'changed' | 'deleted' | 'unknown';

/** A text that is the same only while a file is. Null where nothing tells, as for a URL or a file just written. */
export function readSettledStamp(file: FoundFile): string | null {
  const stats = statFile(file);
  const stamp = stats ? makeStamp(stats) : null;
  return isSameStamp(stamp, stamp) ? stamp : null;
}

async function checkMember({ path, contentHash }: StoredSource): Promise<SourceState> {
  const [file] = (await findFiles([path!])).files;
  if (!file?.member) return 'deleted';
  const { readMember } = await import('../archive/read-member');
  const hash = await readMember(file.member, {}).then(hashContent, () => null);
  return hash === contentHash ? 'current' : 'changed';
}

async function checkContent({ path, contentHash }: StoredSource): Promise<SourceState> {
  const hash = await hashFile(path!);
  return hash === null ? 'unknown' : hash === contentHash ? 'current' : 'changed';
}

/** Tells whether stored files are still what was saved of them. It reads a file again only if its stamp has changed. */
export class SourceChecker {
  private readonly known = new Map<string, { stamp: string; contentHash: string; state: SourceState }>();
  /** A folder that was here once, and is not now, was not on another machine all along. */
  private readonly seen = new Set<string>();

  async check(source: StoredSource): Promise<SourceState> {
    const { path, contentHash, failureCode } = source;
    if (path === null || isUrl(path)) return failureCode === null ? 'unknown' : 'changed';
    // That of a zip's member is the zip.
    const holder = isAbsent(path) ? nearestPresent(path) : path;
    const stats = statFile({ name: holder, location: holder });
    if (!stats) return this.checkAbsent(source, holder);
    this.seen.add(path);
    if (contentHash === null)
      return Number(stats.mtimeMs) > Date.parse(`${source.savedAt}Z`) || failureCode !== null ? 'changed' : 'current';

    const stamp = makeStamp(stats);
    if (isSameStamp(stamp, source.stamp)) return 'current';
    const known = this.known.get(path);
    if (known?.contentHash === contentHash && isSameStamp(stamp, known.stamp)) return known.state;
    const state = await (holder === path ? checkContent(source) : checkMember(source));
    this.known.set(path, { stamp, contentHash, state });
    return state;
  }

  private checkAbsent({ path, stamp }: StoredSource, holder: string): SourceState {
    if (this.seen.has(path!)) return 'deleted';
    // Without a stamp, it may have been saved from bytes under a name that never was a file's.
    if (stamp === null || holder !== dirname(path!) || !isFolder(holder)) return 'unknown';
    return stampDevice(stamp) === statSync(holder, { bigint: true }).dev ? 'deleted' : 'unknown';
  }
}
