import type { BigIntStats } from 'node:fs';

/** File systems tick every few milliseconds; those that keep whole seconds, as FAT does, up to every two. */
const FINE_TICK_MS = 100;
const COARSE_TICK_MS = 2100;

const tickMs = (timeNs: bigint): number => (timeNs % 1_000_000_000n === 0n ? COARSE_TICK_MS : FINE_TICK_MS);

/**
 * What the file system says of a file, which any edit changes: also one that keeps the size and puts the modification
 * time back, since nobody can set the change time. A file that changed within the current tick of the clock gets a
 * stamp that names only its device and equals no other, as a second edit in that tick would leave no trace.
 */
export function makeStamp(stats: BigIntStats, now = Date.now()): string {
  const { dev, size, ino, mtimeNs, ctimeNs } = stats;
  const isFresh =
    now - Number(stats.ctimeMs) < tickMs(ctimeNs) || Math.abs(now - Number(stats.mtimeMs)) < tickMs(mtimeNs);
  return isFresh ? `${dev}:` : `${dev}:${size}:${ino}:${mtimeNs}:${ctimeNs}`;
}

/** The device that held the file. */
export const stampDevice = (stamp: string): bigint => BigInt(stamp.slice(0, stamp.indexOf(':')));

/** A share gets another device number with each mount, so that is not compared. */
export const isSameStamp = (a: string | null, b: string | null): boolean =>
  a !== null && b !== null && !a.endsWith(':') && a.slice(a.indexOf(':')) === b.slice(b.indexOf(':'));
