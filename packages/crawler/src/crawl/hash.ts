import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';

const ALGORITHM = 'sha256';

/** A download's `charset` counts as part of its content, since it changes what the bytes say. */
export const hashContent = (content: Uint8Array | string, charset = ''): string =>
  createHash(ALGORITHM).update(content).update(charset).digest('hex');

/** Null for a file that cannot be read: parsing it says why. */
export async function hashFile(path: string): Promise<string | null> {
  const hash = createHash(ALGORITHM);
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 18 })) hash.update(chunk as Buffer);
  } catch {
    return null;
  }
  return hash.digest('hex');
}
