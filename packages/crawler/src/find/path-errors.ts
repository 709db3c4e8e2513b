import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { getErrorCode } from '@eparse/files';
import { EparseError, optionName } from '@eparse/workbook/internal';
import type { FoundFile } from './found-file';

const MAX_NEIGHBOURS = 10;

export const isMissing = (error: unknown): boolean => ['ENOENT', 'ENOTDIR'].includes(getErrorCode(error) ?? '');

const letterPairs = (text: string): string[] =>
  Array.from({ length: text.length + 1 }, (_, at) => ` ${text} `.slice(at, at + 2).toLowerCase());

function mostAlikeFirst(names: string[], wanted: string): string[] {
  const wantedPairs = new Set(letterPairs(wanted));
  const likeness = (name: string): number =>
    letterPairs(name).filter((pair) => wantedPairs.has(pair)).length / (name.length + wanted.length);
  return names
    .sort()
    .map((name) => ({ name, likeness: likeness(name) }))
    .sort((a, b) => b.likeness - a.likeness)
    .map(({ name }) => name);
}

/** For an error message: the names in the nearest existing folder above `path`. */
function neighbours(path: string, folder = dirname(path)): string {
  let names: string[];
  try {
    names = readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.'))
      .map((entry) => (entry.isDirectory() ? entry.name + sep : entry.name));
  } catch (error) {
    return isMissing(error) && dirname(folder) !== folder ? neighbours(path, dirname(folder)) : '';
  }
  const place = folder === '.' ? 'the current folder' : folder;
  if (names.length === 0) return `: ${place} is empty`;
  const shown = mostAlikeFirst(names, relative(folder, path).split(sep)[0]!).slice(0, MAX_NEIGHBOURS);
  const rest = names.length > shown.length ? ` and ${names.length - shown.length} more` : '';
  return `: ${place} holds ${shown.map((name) => JSON.stringify(name)).join(', ')}${rest}`;
}

/** For a path that was given and cannot be reached. */
export function pathError(path: string, cause: unknown): EparseError {
  if (isMissing(cause)) {
    const reason = `there is no such file or folder. Check the path${neighbours(path)}.`;
    return new EparseError('not-found', reason, { file: path, cause });
  }
  const reason = `the path cannot be reached (${describeError(cause)}). Check it, and your access to the folders above it.`;
  return new EparseError('unreadable', reason, { file: path, cause });
}

export function memberError(zip: string, path: string): EparseError {
  const reason = `the zip holds no such spreadsheet. Name ${zip} alone to read all that it holds.`;
  return new EparseError('not-found', reason, { file: join(zip, path) });
}

export function folderError(folder: string, cause: unknown): EparseError {
  const reason = `the folder cannot be read (${describeError(cause)}). Check your access to it, or pass over it with ${optionName('exclude')}.`;
  return new EparseError('unreadable', reason, { file: folder || '.', cause });
}

/** Node gives a name that is not UTF-8 with stand-ins for its bytes, and nothing can be opened by that. */
export function nameError({ name, location }: FoundFile): EparseError | undefined {
  if (!location.includes('\uFFFD') || existsSync(location)) return undefined;
  const reason = `the name is not valid UTF-8, so it cannot be opened. Rename it, mount the drive with its character set, or pass over it with ${optionName('exclude')}.`;
  return new EparseError('unreadable', reason, { file: name });
}

/** `EACCES: permission denied, scandir '/x'` gives `permission denied`. */
export function describeError(error: unknown): string {
  const { message } = error as Error;
  return /^\w+: ([^,]+),/.exec(message)?.[1] ?? message;
}
