// What takes the place of node.ts outside Node.
import { EparseError, type Limits } from '@eparse/workbook';
import { download } from './download';
import type { LoadedSource } from './source';

export function readPath(): Promise<Uint8Array> {
  const reason = 'paths can be read only under Node. Pass a File, a Blob, bytes or a URL.';
  return Promise.reject(new EparseError('unsupported', reason));
}

export const fileUrlToPath = (url: string): string => url;

export function openGzip(packed: Uint8Array): Promise<ReadableStream<Uint8Array>> {
  const stream = new Blob([packed as Uint8Array<ArrayBuffer>]).stream();
  return Promise.resolve(stream.pipeThrough(new DecompressionStream('gzip')));
}

export function downloadUrl(url: string, limits: Limits, timeoutSeconds?: number): Promise<LoadedSource> {
  return download(url, () => ({ fetch: (address, init) => fetch(address, init), close() {} }), limits, timeoutSeconds);
}
