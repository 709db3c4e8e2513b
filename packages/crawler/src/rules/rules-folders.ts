import { lstatSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { RULES_FILE_NAME } from '../find/file-filter';
import { toRealPath } from '../find/find-files';
import { containerLocation, type FileList, type FoundFile, isOnDisk, isPiped } from '../find/found-file';

export const isBelow = (folder: string, path: string): boolean =>
  path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** The outermost of the searched folders that a path lies in. */
export function findRoot(path: string, { folders }: FileList): FoundFile | undefined {
  const roots = folders.filter(({ location }) => isBelow(location, path));
  return roots.sort((a, b) => a.location.length - b.location.length)[0];
}

/** The folder that holds a file, or the zip that it is in. Undefined for a URL and for piped input. */
export const parentFolder = (file: FoundFile): string | undefined =>
  isOnDisk(file) && !isPiped(file) ? dirname(containerLocation(file)) : undefined;

/** A file as it was reached and, if that was through a link, where it really lies. The rules of both places hold. */
export function listPlaces(file: FoundFile): FoundFile[] {
  if (parentFolder(file) === undefined) return [file];
  const container = containerLocation(file);
  const archive = toRealPath(container);
  if (archive === container) return [file];
  const location = archive + file.location.slice(container.length);
  return [file, { name: file.name, location, member: file.member && { ...file.member, archive } }];
}

function hasRulesFile(folder: string): boolean {
  try {
    // A broken link counts too, so that rules on an unmounted share give an error and are not ignored.
    return lstatSync(join(folder, RULES_FILE_NAME), { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

/**
 * For each folder that was searched or that holds a found file, the paths of the rules files that hold there: its own,
 * and all above it, so that a file has the same rules however it is reached. The nearest comes first.
 */
export function findRulesPaths(found: FileList): Map<string, string[]> {
  const pathsByFolder = new Map<string, string[]>();
  function visit(folder: string): string[] {
    let paths = pathsByFolder.get(folder);
    if (!paths) {
      const above = dirname(folder) !== folder ? visit(dirname(folder)) : [];
      paths = hasRulesFile(folder) ? [join(folder, RULES_FILE_NAME), ...above] : above;
      pathsByFolder.set(folder, paths);
    }
    return paths;
  }
  for (const { location } of found.folders) visit(location);
  for (const file of found.files) {
    const folder = parentFolder(file);
    if (folder !== undefined) visit(folder);
  }
  return pathsByFolder;
}
