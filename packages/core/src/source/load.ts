import { EparseError, resolveLimits } from '@eparse/workbook/internal';
import type { ReadOptions } from '../options';
import { collect } from './collect';
import { downloadUrl, fileUrlToPath, loadPath } from './node';
import type { LoadedSource, Source } from './source';

export type { LoadedSource, Source };

export const isWebAddress = (location: string): boolean => /^https?:\/\//i.test(location);

/** Under Node, merely naming the global `File` loads a module. */
const isFile = (source: unknown): source is File => Object.prototype.toString.call(source) === '[object File]';

function toLocation(source: Source): string | undefined {
  if (typeof source === 'string') return source.startsWith('file://') ? fileUrlToPath(source) : source;
  return source instanceof URL ? toLocation(source.href) : undefined;
}

/** A source's path, its URL without a user name and password, or a `File`'s name. Null for bytes and streams. */
export function sourceName(source: Source): string | null {
  const location = toLocation(source);
  if (location === undefined) return isFile(source) ? source.name : null;
  return isWebAddress(location) ? location.replace(/^(https?:\/\/)[^/?#]*@/i, '$1') : location;
}

async function readSource(source: Source, options: ReadOptions): Promise<LoadedSource> {
  const location = toLocation(source);
  if (location !== undefined) {
    const load = isWebAddress(location) ? downloadUrl : loadPath;
    return load(location, resolveLimits(options), options.downloadTimeoutSeconds);
  }
  if (ArrayBuffer.isView(source)) return { bytes: source };
  if (typeof source === 'object' && source !== null) {
    if ('byteLength' in source) return { bytes: new Uint8Array(source) };
    if ('arrayBuffer' in source) return { bytes: new Uint8Array(await source.arrayBuffer()) };
    if (Symbol.asyncIterator in source || 'getReader' in source)
      return { bytes: await collect(source as AsyncIterable<Uint8Array>, resolveLimits(options)) };
    // The byte-order mark overrules any encoding that the text declares.
    if ('html' in source) return { bytes: new TextEncoder().encode(`\uFEFF<!doctype html>${source.html}`) };
  }
  throw new EparseError('bad-option', 'the source must be a path, a URL, bytes, a Blob, a stream or { html }.');
}

/**
 * Gives a source's bytes, unpacked if its name ends in `.gz`. This is the edge of the library: the only place that
 * touches files and the network.
 */
export async function loadSource(source: Source, options: ReadOptions = {}): Promise<LoadedSource> {
  const loaded = await readSource(source, options);
  const name = sourceName(source) ?? options.fileName ?? '';
  const path = isWebAddress(name) ? name.replace(/[?#].*/s, '') : name;
  if (!/\.gz$/i.test(path)) return loaded;
  const { gunzip } = await import('./gunzip');
  return { ...loaded, bytes: await gunzip(loaded.bytes, path, resolveLimits(options)) };
}
