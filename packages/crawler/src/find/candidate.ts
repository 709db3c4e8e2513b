import { sep } from 'node:path';
import type { FoundFile } from './found-file';

/** A crawled folder, or a file or folder below it. */
export interface Candidate extends FoundFile {
  baseName: string;
  /** The path below the crawled folder. */
  relative: string;
}

/** `join` would tidy the path, and so change what `link/..` means. */
export const joinPath = (folder: string, name: string): string =>
  folder === '' || folder.endsWith(sep) ? folder + name : folder + sep + name;

export const rootCandidate = ({ name, location }: FoundFile): Candidate => ({
  baseName: '',
  relative: '',
  name: name === '.' ? '' : name,
  location,
});

export const childCandidate = (folder: Candidate, baseName: string): Candidate => ({
  baseName,
  relative: joinPath(folder.relative, baseName),
  name: joinPath(folder.name, baseName),
  location: joinPath(folder.location, baseName),
});
