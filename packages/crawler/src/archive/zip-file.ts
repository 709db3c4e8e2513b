import { closeSync, openSync, readSync, statSync } from 'node:fs';
import type { ReadOptions, Warning } from '@eparse/core';
import { getErrorCode } from '@eparse/files';
import {
  decodeEntryNames,
  EparseError,
  resolveLimits,
  ZipArchive,
  type ZipBytes,
  type ZipEntry,
} from '@eparse/workbook/internal';
import { isMissing } from '../find/path-errors';
import { toSafePath } from './member-path';

export interface Zip {
  archive: ZipArchive;
  /** Its files by their paths. */
  directory: Map<string, ZipEntry>;
  warnings: Warning[];
}

const [UNIX_TYPE_MASK, UNIX_LINK] = [0o170000, 0o120000];

export function explainZipError(cause: unknown): EparseError {
  if (cause instanceof EparseError) return cause;
  if (isMissing(cause)) return new EparseError('not-found', 'its zip is gone. Check the path.', { cause });
  return new EparseError('unreadable', `its zip cannot be read (${getErrorCode(cause)}). Check your access to it.`, {
    cause,
  });
}

/** Only the directory and the members that are asked for are read from the disk. */
function readOnRequest(path: string): ZipBytes {
  const length = statSync(path).size;
  return {
    length,
    subarray(start, end) {
      const bytes = Buffer.allocUnsafeSlow(Math.max(0, Math.min(end, length) - start));
      const file = openSync(path, 'r');
      try {
        return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, start));
      } finally {
        closeSync(file);
      }
    },
  };
}

/** Leaves out folders and links. A zip may hold one name twice; the second `a.csv` is then `a (2).csv`. */
export async function openZip(source: string | Uint8Array, options: ReadOptions): Promise<Zip> {
  // Its members share the limit on their size, which the caller keeps, since any thread may read any of them.
  const limits = { ...resolveLimits(options), maxUnzippedBytes: Infinity };
  const archive = new ZipArchive(typeof source === 'string' ? readOnRequest(source) : source, limits);
  const { names, warnings } = await decodeEntryNames(archive.entries, options.encoding);
  const directory: Zip['directory'] = new Map();
  const copies = new Map<string, number>();
  archive.entries.forEach((entry, index) => {
    const name = names[index]!;
    if (/[\\/]$/.test(name) || ((entry.attributes >>> 16) & UNIX_TYPE_MASK) === UNIX_LINK) return;
    const first = toSafePath(name);
    let [path, copy] = [first, copies.get(first) ?? 1];
    while (directory.has(path)) path = first.replace(/(\.[^./]*)?$/, ` (${++copy})$1`);
    if (copy > 1) copies.set(first, copy);
    directory.set(path, entry);
  });
  return { archive, directory, warnings };
}
