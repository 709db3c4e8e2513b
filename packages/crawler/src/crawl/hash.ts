import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';

const ALGORITHM = 'sha256';

export const hashOf = (content: Uint8Array | string): string => createHash(ALGORITHM).update(content).digest('hex');

/** Null for a file that cannot be read: parsing it says why. */
export async function hashOfFile(path: string): Promise<string | null> {
  const hash = createHash(ALGORITHM);
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 18 })) hash.update(chunk as Buffer);
  } catch {
    return null;
  }
  return hash.digest('hex');
}
