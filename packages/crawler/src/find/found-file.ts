import type { EparseError } from '@eparse/core';

export const STANDARD_INPUT = '-';

export interface FoundFile {
  /** What to call it: the path as it was reached from the one given, a URL without its credentials, or `-`. */
  name: string;
  /** Where to read it: the full path, the URL as it was given, or `-`. */
  location: string;
}

/** Which of a folder's files count. A file that is named always does. */
export interface Selection {
  recursive?: boolean;
  /**
   * Globs, in any case, that replace the list of extensions. One without a `/` matches a name at any depth; one with a
   * `/` matches the path below the folder, or the path as it is shown.
   */
  include?: readonly string[];
  /** Globs for files and folders to pass over. They win over `include`. */
  exclude?: readonly string[];
}

export interface FileList {
  /** In the order of the paths given; a folder's files by name. Each file once, however many paths lead to it. */
  files: FoundFile[];
  /** The paths that are missing and the folders that cannot be read. The caller reports them. */
  errors: EparseError[];
  /** The folders among the paths given, and how they were searched: all that a prune may touch. */
  folders: FoundFile[];
  selection: Selection;
}

export const isUrl = (location: string): boolean => /^https?:\/\//i.test(location);

/** Standard input, by any name, or a shell's `<(command)`: the same path is another file each time. */
export const isPiped = ({ location }: FoundFile): boolean =>
  location === STANDARD_INPUT || /^\/(dev\/stdin|(dev|proc\/self)\/fd\/\d+)$/.test(location);

export const isOnDisk = ({ location }: FoundFile): boolean => location !== STANDARD_INPUT && !isUrl(location);
