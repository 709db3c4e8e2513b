import { sep } from 'node:path';
import type { FoundFile } from './found-file';

/** A crawled folder, or a file or folder below it. */
export interface Candidate extends FoundFile {
  baseName: string;
  /** The path below the crawled folder. */
  relative: string;
}

/** `join` would tidy the path, and so change what `link/..` means. */
export const below = (folder: string, name: string): string =>
  folder === '' || folder.endsWith(sep) ? folder + name : folder + sep + name;

export const rootCandidate = ({ name, location }: FoundFile): Candidate => ({
  baseName: '',
  relative: '',
  name: name === '.' ? '' : name,
  location,
});

export const childOf = (folder: Candidate, baseName: string): Candidate => ({
  baseName,
  relative: below(folder.relative, baseName),
  name: below(folder.name, baseName),
  location: below(folder.location, baseName),
});
