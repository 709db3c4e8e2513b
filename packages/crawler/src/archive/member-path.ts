import { relative, sep } from 'node:path';
import { isUrl } from '../find/found-file';
import { splitUrl } from '../find/url';

const ARCHIVE = /\.(?:zip|gz|tgz|tar|7z|rar|bz2|xz|zst)$/i;

export const isZipName = (location: string): boolean =>
  /\.zip$/i.test(isUrl(location) ? splitUrl(location)[0] : location);

/** Any kind of archive, also one that eparse cannot open. */
export const isArchiveName = (name: string): boolean => ARCHIVE.test(name);

/**
 * A member's name as a path that stays below its zip. A name such as `../a.csv` would otherwise be stored as a real
 * file's path, and replace that file's records.
 */
export function toSafePath(name: string): string {
  const steps = name.split(/[\\/]/).filter((step) => step !== '' && step !== '.');
  return steps.map((step) => (step === '..' ? '__' : step.replaceAll('\0', '\uFFFD'))).join('/');
}

/** `all.zip/in/a.xlsx`. In a URL, the member's path comes before the query. */
export function joinMemberPath(archive: string, path: string): string {
  if (!isUrl(archive)) return archive + sep + path.replaceAll('/', sep);
  const [address, query] = splitUrl(archive);
  return `${address}/${path.replace(/[%?#]/g, encodeURIComponent)}${query}`;
}

/** The reverse of `joinMemberPath`. Undefined if `location` is not in the archive. */
export function toMemberPath(archive: string, location: string): string | undefined {
  if (!isUrl(archive))
    return location.startsWith(archive + sep) ? relative(archive, location).replaceAll(sep, '/') : undefined;
  const [[folder, archiveQuery], [address, query]] = [splitUrl(archive), splitUrl(location)];
  if (query !== archiveQuery || !address.startsWith(`${folder}/`)) return undefined;
  return address.slice(folder.length + 1).replace(/%(?:25|3F|23)/g, decodeURIComponent);
}
