import { lstatSync, readdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Store } from '@eparse/store';
import type { FoundFile } from '../find/found-file';
import { isMissing } from '../find/path-errors';
import { deviceOf } from './stamp';

const OUT_OF_REACH = 'it is missing, unreadable or a broken link. Mend that, and crawl again.';
const UNMOUNTED =
  'it is empty, and not on the drive that held them. Mount that drive or, if the files are really gone, put any file in the folder. Then crawl again.';

/** Only the file system's own word counts as absence: any other fault leaves the path standing. */
export function isAbsent(path: string): boolean {
  try {
    lstatSync(path);
    return false;
  } catch (error) {
    return isMissing(error);
  }
}

export function nearestPresent(path: string): string {
  const folder = dirname(path);
  return folder !== path && isAbsent(folder) ? nearestPresent(folder) : folder;
}

/** Why files that are absent from `folder`, the nearest one present, may only be out of reach. */
export async function doubtAbout(
  folder: string,
  root: string,
  files: readonly FoundFile[],
  store: Store,
): Promise<string | undefined> {
  if (folder.length < root.length) return OUT_OF_REACH;
  let device: bigint;
  try {
    const stats = statSync(folder, { bigint: true });
    if (!stats.isDirectory() || readdirSync(folder).length > 0) return undefined;
    device = stats.dev;
  } catch {
    return OUT_OF_REACH;
  }
  // Any folder may be emptied, but one that has also changed its device is a mount point without its drive.
  for (const { location } of files) {
    const stamp = (await store.fingerprint(location))?.stamp;
    if (stamp) return deviceOf(stamp) === device ? undefined : UNMOUNTED;
  }
  return undefined;
}
