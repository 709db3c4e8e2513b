// Tells a file that was deleted from one that is only out of reach, as on a share that is not mounted.
import { lstatSync, readdirSync, statSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import type { StoredFile } from '@eparse/store';
import { isMissing } from '../find/path-errors';
import { stampDevice } from './stamp';

const IF_GONE = 'or, if the files are really gone, remove their records with "eparse remove".';
const OUT_OF_REACH = 'it is missing, unreadable or a broken link. Fix that, and crawl again.';
const UNMOUNTED = `it is not on the drive that held them. Mount that drive and crawl again ${IF_GONE}`;
const EMPTY = `it is empty, as a share is when it has dropped. Mount the share and crawl again ${IF_GONE}`;

const REACH_ERROR_CODES = ['not-found', 'unreadable'];

/** True only if the file system says that the path does not exist. Any other error, such as EACCES, gives false. */
export function isAbsent(path: string): boolean {
  try {
    lstatSync(path);
    return false;
  } catch (error) {
    return isMissing(error);
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path, { bigint: true }).isDirectory();
  } catch {
    return false;
  }
}

/** The nearest folder above `path` that is there. For a member of a zip that is there, the zip. */
export function nearestPresent(path: string): string {
  const folder = dirname(path);
  return folder !== path && isAbsent(folder) ? nearestPresent(folder) : folder;
}

function currentDevice(path: string): bigint | undefined {
  try {
    return statSync(path, { bigint: true }).dev;
  } catch {
    return undefined;
  }
}

/** A share gets a new device number with each mount. It is still the same share if another of its files is on it. */
function isSameDrive(folder: string, device: bigint, oldDevice: bigint, present: readonly StoredFile[]): boolean {
  if (device === oldDevice) return true;
  return present.some(
    ({ path, stamp }) =>
      (path.startsWith(folder + sep) || (stamp !== null && stampDevice(stamp) === oldDevice)) &&
      currentDevice(path) === device,
  );
}

/**
 * Why the files that are `absent` from `folder`, the nearest one present, may only be out of reach. Undefined if they
 * are known to be gone. `present` are the other stored files below `root`.
 */
export function findReasonToKeep(
  { root, folder }: { root: string; folder: string },
  absent: readonly StoredFile[],
  present: readonly StoredFile[],
): string | undefined {
  if (folder.length < root.length) return OUT_OF_REACH;
  let device: bigint;
  let isEmpty: boolean;
  try {
    const stats = statSync(folder, { bigint: true });
    if (!stats.isDirectory()) return undefined;
    [device, isEmpty] = [stats.dev, readdirSync(folder).length === 0];
  } catch {
    return OUT_OF_REACH;
  }

  const saved = absent.filter(({ isSaved }) => isSaved);
  const oldDevices = new Set(saved.flatMap(({ stamp }) => (stamp === null ? [] : [stampDevice(stamp)])));
  if ([...oldDevices].some((oldDevice) => !isSameDrive(folder, device, oldDevice, present))) return UNMOUNTED;
  // An empty folder is suspect only if its files' drive was never recorded, or they became unreachable during a crawl.
  const isDoubtful = ({ stamp, failureCode }: StoredFile): boolean =>
    stamp === null || REACH_ERROR_CODES.includes(failureCode ?? '');
  return isEmpty && saved.some(isDoubtful) ? EMPTY : undefined;
}
