import type { EparseError, Rule, Warning } from '@eparse/core';
import type { Job } from '@eparse/store';

export const STANDARD_INPUT = '-';

export type ArchiveMember = NonNullable<Job['member']>;

export interface FoundFile {
  /** What to call it: the path as it was reached from the one given, a URL without its credentials, or `-`. */
  name: string;
  /** Where to read it: the full path, the URL as it was given, or `-`. A member's is `/full/all.zip/in/a.xlsx`. */
  location: string;
  /** Set for a file inside a zip. `download` holds a zip that came from a URL. */
  member?: ArchiveMember & { download?: Uint8Array };
  /** The rules that fit it, once `attachRules` has run. */
  rules?: Rule[];
  /** The nearest rules file that it obeys, even if none of its rules fits, and its own path as the globs see it. */
  rulesFile?: { path: string; text: string; relativePath: string };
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
  /** Also open the `.zip` and `.gz` files in folders. One that is named is always opened. */
  archives?: boolean;
}

/** A zip whose directory was read. */
export interface FoundArchive extends Pick<FoundFile, 'name' | 'location'> {
  /** The folder or file that was named inside it. Empty if the search covered the whole zip. */
  scope: string;
  /** Its path below the folder that was searched. Empty for a zip that was named. */
  relative: string;
  /** The paths of all its files, read or not. */
  memberPaths: string[];
  /** Such as that the encoding of its names was guessed. */
  warnings: Warning[];
}

export interface FileList {
  /** In the order of the paths given; a folder's files by name. Each file once, however many paths lead to it. */
  files: FoundFile[];
  /** The paths that are missing and the folders that cannot be read. The caller reports them. */
  errors: EparseError[];
  /** How many of the folders' files were not read, by their extension: `{ '.pdf': 12 }`. */
  passedOver: Record<string, number>;
  /** The folders among the paths given, and how they were searched. With `archives`, all that a prune may touch. */
  folders: FoundFile[];
  selection: Selection;
  /** Left out where no zip was opened. */
  archives?: FoundArchive[];
}

export const isUrl = (location: string): boolean => /^https?:\/\//i.test(location);

/** Standard input, by any name, or a shell's `<(command)`: the same path is another file each time. */
export const isPiped = ({ location }: FoundFile): boolean =>
  location === STANDARD_INPUT || /^\/(dev\/stdin|(dev|proc\/self)\/fd\/\d+)$/.test(location);

export const isOnDisk = ({ location }: FoundFile): boolean => location !== STANDARD_INPUT && !isUrl(location);

/** What is opened to read a file: the file itself, or the zip that holds it. */
export const containerLocation = ({ location, member }: FoundFile): string => member?.archive ?? location;

/** What a store knows a file by: its full path, or its URL without credentials. Null for piped input. */
export function storeKey(file: FoundFile): string | null {
  if (isPiped(file)) return null;
  return isOnDisk(file) ? file.location : file.name;
}
