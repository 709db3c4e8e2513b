import { readFile } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { EparseError, resolveLimits } from '@eparse/workbook';
import type { ReadOptions } from '../options';
import { collect } from './collect';

/** A path, an http(s) URL, bytes, a Blob, a Node or web stream, or HTML text. */
export type Source =
  string | URL | Uint8Array | ArrayBuffer | Blob | AsyncIterable<Uint8Array | string> | { html: string };

export interface LoadedSource {
  bytes: Uint8Array;
  /** When the file was last changed, where its server says. */
  modified?: Date;
}

const isWebAddress = (location: string): boolean => /^https?:\/\//i.test(location);

function locationOf(source: Source): string | undefined {
  if (typeof source === 'string') return source.startsWith('file://') ? fileURLToPath(source) : source;
  return source instanceof URL ? locationOf(source.href) : undefined;
}

/** A source's path, or its URL without a user name and password. Null for bytes and streams. */
export function sourceName(source: Source): string | null {
  const location = locationOf(source);
  if (location === undefined) return null;
  return isWebAddress(location) ? location.replace(/^(https?:\/\/)[^/?#]*@/i, '$1') : location;
}

const FILE_FAULTS: Record<string, string> = {
  EISDIR: 'this is a folder. Name a file in it.',
  EACCES: 'permission to read the file is denied. Check its owner and mode.',
  ERR_FS_FILE_TOO_LARGE: 'the file is over 2 GB, which is more than can be read at once. Split it.',
};

async function readPath(path: string): Promise<Uint8Array> {
  try {
    // Loading node:fs/promises would slow every short run.
    return await promisify(readFile)(path);
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR')
      throw new EparseError('not-found', 'there is no such file. Check the path.', { cause });
    throw new EparseError(
      'unreadable',
      FILE_FAULTS[code] ?? `the file cannot be read (${message}). Check the disk or share, and try again.`,
      { cause },
    );
  }
}

/** The edge of the library: the only place that touches files and the network. */
export async function loadSource(source: Source, options: ReadOptions = {}): Promise<LoadedSource> {
  const location = locationOf(source);
  if (location !== undefined) {
    if (!isWebAddress(location)) return { bytes: await readPath(location) };
    const { download } = await import('./download');
    return download(location, resolveLimits(options), options.downloadTimeoutSeconds);
  }
  if (ArrayBuffer.isView(source)) return { bytes: source };
  if (typeof source === 'object' && source !== null) {
    if ('byteLength' in source) return { bytes: new Uint8Array(source) };
    if ('arrayBuffer' in source) return { bytes: new Uint8Array(await source.arrayBuffer()) };
    if (Symbol.asyncIterator in source) return { bytes: await collect(source, resolveLimits(options)) };
    // The byte-order mark overrules any encoding that the text declares.
    if ('html' in source) return { bytes: Buffer.from(`\uFEFF<!doctype html>${source.html}`) };
  }
  throw new EparseError('bad-option', 'the source must be a path, a URL, bytes, a Blob, a stream or { html }.');
}
