// A file that a worker cannot reach was either deleted, or lies on a share that this worker lacks. Other files that
// were queued from the same place tell which.
import { accessSync, constants, readdirSync, statSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import type { Job } from '@eparse/store';
import { containerLocation, type FoundFile, isOnDisk } from '../find/found-file';

const SAMPLE_SIZE = 4;

function isReadable(path: string): boolean {
  try {
    accessSync(path, constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

/** Files of one searched folder and one device are on one drive. A file that was named is grouped by its own folder. */
function describeDrive(folder: string, roots: readonly FoundFile[]): string {
  const root = roots.find(({ location }) => (folder + sep).startsWith(location + sep));
  try {
    return `${statSync(folder, { bigint: true }).dev}:${root?.location ?? folder}`;
  } catch {
    return folder;
  }
}

/** Evenly spread, so that one deleted subfolder does not take them all. */
function takeSample(paths: readonly string[]): string[] {
  const places = Array.from({ length: SAMPLE_SIZE }, (_, at) => (at * (paths.length - 1)) / (SAMPLE_SIZE - 1));
  return [...new Set(places.map((place) => paths[Math.round(place)]!))];
}

/** Returns the function that gives a file's `Job.neighbours`. */
export function chooseNeighbours(
  files: readonly FoundFile[],
  roots: readonly FoundFile[],
): (file: FoundFile) => string[] | undefined {
  const driveByFolder = new Map<string, string>();
  const pathsByDrive = new Map<string, string[]>();
  for (const path of new Set(files.filter(isOnDisk).map(containerLocation))) {
    const folder = dirname(path);
    const drive = driveByFolder.get(folder) ?? describeDrive(folder, roots);
    driveByFolder.set(folder, drive);
    if (!pathsByDrive.has(drive)) pathsByDrive.set(drive, []);
    pathsByDrive.get(drive)!.push(path);
  }
  const samples = new Map([...pathsByDrive].map(([drive, paths]) => [drive, takeSample(paths)]));
  return (file) => {
    if (!isOnDisk(file)) return undefined;
    const path = containerLocation(file);
    return samples.get(driveByFolder.get(dirname(path))!)!.filter((other) => other !== path);
  };
}

/** Whether this machine seems to lack the drive that a job's file is on. */
export function lacksDrive(file: FoundFile, neighbours: Job['neighbours']): boolean {
  const path = containerLocation(file);
  if (!isOnDisk(file) || isReadable(path)) return false;
  if (neighbours?.length) return !neighbours.some(isReadable);
  try {
    // A file that was queued alone may have been the only one in its folder.
    return readdirSync(dirname(path)).length === 0 && neighbours === undefined;
  } catch {
    return true;
  }
}
