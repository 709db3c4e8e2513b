import type { BigIntStats } from 'node:fs';

/** File systems tick every few milliseconds; those that keep whole seconds, as FAT does, up to every two. */
const FINE_TICK_MS = 100;
const COARSE_TICK_MS = 2100;

const tickOf = (timeNs: bigint): number => (timeNs % 1_000_000_000n === 0n ? COARSE_TICK_MS : FINE_TICK_MS);

/**
 * What the file system says of a file, which any edit changes: also one that keeps the size and puts the modification
 * time back, since nobody can set the change time. A file that changed within the current tick of the clock has no
 * stamp, as a second edit in that tick would leave no trace.
 */
export function stampOf(stats: BigIntStats, now = Date.now()): string | null {
  const { dev, size, ino, mtimeNs, ctimeNs } = stats;
  const isFresh =
    now - Number(stats.ctimeMs) < tickOf(ctimeNs) || Math.abs(now - Number(stats.mtimeMs)) < tickOf(mtimeNs);
  return isFresh ? null : `${dev}:${size}:${ino}:${mtimeNs}:${ctimeNs}`;
}

/** The device that held the file. */
export const deviceOf = (stamp: string): bigint => BigInt(stamp.slice(0, stamp.indexOf(':')));

/** A share gets another device number with each mount, so that is not compared. */
export const isSameStamp = (a: string | null, b: string | null): boolean =>
  a !== null && b !== null && a.slice(a.indexOf(':')) === b.slice(b.indexOf(':'));
