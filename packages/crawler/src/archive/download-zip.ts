import { loadSource, type ReadOptions } from '@eparse/core/internal';

/** Downloads a zip into shared memory, where every thread can read its members without a copy. */
export async function downloadZip(url: string, options: ReadOptions | undefined): Promise<Uint8Array> {
  const { bytes } = await loadSource(url, options);
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  return shared;
}
