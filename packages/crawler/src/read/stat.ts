import { type BigIntStats, statSync } from 'node:fs';
import { containerLocation, type FoundFile, isOnDisk } from '../find/found-file';

/**
 * The stats of a file, or of the zip that holds it. Undefined for all but a regular file within reach. Reading any
 * other says what is wrong, if anything is.
 */
export function statFile(file: FoundFile): BigIntStats | undefined {
  if (!isOnDisk(file)) return undefined;
  try {
    const stats = statSync(containerLocation(file), { bigint: true });
    return stats.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

/** The bytes that a file's parse starts from, where that is known. */
export const sourceSize = ({ member }: FoundFile, stats: BigIntStats | undefined): number | undefined =>
  member?.size ?? (stats && Number(stats.size));
