// All that loading a source needs of Node. In the browser build, node.web.ts takes this file's place.
import { fileURLToPath } from 'node:url';
import type { Limits } from '@eparse/workbook';
import { readPath } from './read-file';
import type { LoadedSource } from './source';

type Loader = (location: string, limits: Limits, timeoutSeconds?: number) => Promise<LoadedSource>;

export const loadPath: Loader = async (path) => ({ bytes: await readPath(path) });

export const fileUrlToPath = (url: string): string => fileURLToPath(url);

/** zlib unpacks in larger pieces than the web's stream, and allows padding after the end. */
export async function openGzip(packed: Uint8Array): Promise<AsyncIterable<Uint8Array>> {
  const { createGunzip } = await import('node:zlib');
  return createGunzip({ chunkSize: 1 << 20 }).end(packed);
}

export async function downloadUrl(url: string, limits: Limits, timeoutSeconds?: number): Promise<LoadedSource> {
  const [{ download }, { createHttpClient }] = await Promise.all([import('./download'), import('./http-client')]);
  return download(url, createHttpClient, limits, timeoutSeconds);
}
