import { fileURLToPath } from 'node:url';
import { EparseError, resolveLimits } from '@eparse/workbook';
import type { ReadOptions } from '../options';
import { collect } from './collect';
import { readPath } from './read-file';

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
