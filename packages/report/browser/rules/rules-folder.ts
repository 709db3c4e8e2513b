// Where a rules file must lie for its globs to fit. The page knows paths only as they were given to the command.
import { matchesGlob } from '@eparse/core/internal';
import type { FileModel } from '../../src/model/types';
import { similarFilesGlob } from './patterns';

export const RULES_FILE_NAME = 'eparse.yaml';

export interface RulesLocation {
  /** Where the rules file is, or is to be saved. */
  path: string;
  /** What that file holds now, if the report obeyed it. */
  existingText?: string;
  /** A file's path as the globs of that rules file see it. Undefined for a file that it cannot govern. */
  relativePath(file: FileModel): string | undefined;
}

const isUrl = (path: string): boolean => /^[a-z][a-z\d+.-]+:\/\//i.test(path);

function normalPath({ path }: FileModel): string {
  if (isUrl(path)) return path.replace(/[?#].*/s, '').replace(/.*\//s, '');
  return path.replaceAll('\\', '/').replace(/^(?:\.\/)+/, '');
}

/** With its last slash. No file can be saved inside an archive. */
const containingFolder = (file: FileModel): string =>
  normalPath(file)
    .replace(/(?<=\.zip)\/.*/is, '')
    .replace(/[^/]*$/, '');

/** Paths that start differently, such as `/data`, `../data` and `data`, have no common folder that can be named. */
const pathStart = (file: FileModel): string => /^(?:[a-z]:)?\/*(?:\.\.\/)*/i.exec(normalPath(file))![0];

export function commonFolder([first = '', ...others]: string[]): string {
  let folder = first;
  for (const other of others) while (!other.startsWith(folder)) folder = folder.replace(/[^\\/]*.$/s, '');
  return folder;
}

/** The files of a series whose folders are named after their periods, as in `2025/01/sales.xlsx`. */
function findSeries(file: FileModel, all: readonly FileModel[]): FileModel[] {
  const glob = similarFilesGlob(normalPath(file).slice(pathStart(file).length));
  return all.filter(
    (other) =>
      pathStart(other) === pathStart(file) && matchesGlob(glob, normalPath(other).slice(pathStart(other).length)),
  );
}

function newLocation(files: FileModel[]): RulesLocation {
  const folder = commonFolder(files.map(containingFolder));
  return {
    path: folder + RULES_FILE_NAME,
    relativePath: (file) => (normalPath(file).startsWith(folder) ? normalPath(file).slice(folder.length) : undefined),
  };
}

function existingLocation({ rulesFile }: FileModel): RulesLocation {
  const { path, text } = rulesFile!;
  return {
    path,
    existingText: text,
    relativePath: (file) => (file.rulesFile?.path === path ? file.rulesFile.relativePath : undefined),
  };
}

/**
 * Groups corrected files by the rules file that takes their rules: the one that they obey already, or else a new one
 * in the nearest folder that holds them all. With `series`, that folder holds the files among those named like them too.
 */
export function locateRules(corrected: FileModel[], series?: readonly FileModel[]): [RulesLocation, FileModel[]][] {
  const groups = new Map<string, FileModel[]>();
  for (const file of corrected) {
    const key = file.rulesFile ? `file:${file.rulesFile.path}` : `start:${pathStart(file)}`;
    groups.set(key, [...(groups.get(key) ?? []), file]);
  }
  return Array.from(groups.values(), (files) => [
    files[0]!.rulesFile
      ? existingLocation(files[0]!)
      : newLocation([...files, ...files.flatMap((file) => findSeries(file, series ?? []))]),
    files,
  ]);
}
