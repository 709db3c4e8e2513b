import { type BigIntStats, statSync } from 'node:fs';
import { type FoundFile, isOnDisk } from '../find/found-file';

/** Undefined for all but a regular file within reach. Reading any other says what is wrong, if anything is. */
export function statsOf(file: FoundFile): BigIntStats | undefined {
  if (!isOnDisk(file)) return undefined;
  try {
    const stats = statSync(file.location, { bigint: true });
    return stats.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}
