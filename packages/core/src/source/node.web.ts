// What takes the place of node.ts outside Node.
import { EparseError, type Limits } from '@eparse/workbook';
import type { LoadedSource } from './source';

/** In a page or a worker, a path is a URL relative to its own, as it is for `fetch`. */
export function loadPath(path: string, limits: Limits, timeoutSeconds?: number): Promise<LoadedSource> {
  const base = (globalThis as { location?: { href: string } }).location?.href;
  if (base !== undefined && !path.startsWith('file:') && URL.canParse(path, base))
    return downloadUrl(new URL(path, base).href, limits, timeoutSeconds);
  const reason = 'paths can be read only under Node. Pass a File, a Blob, bytes or a URL.';
  return Promise.reject(new EparseError('unsupported', reason));
}

export const fileUrlToPath = (url: string): string => url;

export function openGzip(packed: Uint8Array): Promise<ReadableStream<Uint8Array>> {
  const stream = new Blob([packed]).stream();
  return Promise.resolve(stream.pipeThrough(new DecompressionStream('gzip')));
}

export async function downloadUrl(url: string, limits: Limits, timeoutSeconds?: number): Promise<LoadedSource> {
  const { download } = await import('./download');
  return download(url, () => ({ fetch: (address, init) => fetch(address, init), close() {} }), limits, timeoutSeconds);
}
