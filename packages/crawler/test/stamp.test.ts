import type { BigIntStats } from 'node:fs';
import { isSameStamp, makeStamp } from '../src/crawl/stamp';

const NOW = 1_700_000_100_000;

function stamp({ ageMs = 60_123, dev = 1n, ino = 7n }) {
  const ms = BigInt(NOW - ageMs);
  const ns = ms * 1_000_000n;
  return makeStamp({ dev, ino, size: 10n, mtimeMs: ms, ctimeMs: ms, mtimeNs: ns, ctimeNs: ns } as BigIntStats, NOW);
}

test('a file that changed within a tick of its file system has a stamp that matches none', () => {
  const matchesItself = (ageMs: number) => isSameStamp(stamp({ ageMs }), stamp({ ageMs }));
  expect([5, 1001, 2000].map(matchesItself)).toEqual([false, true, false]);
  expect(isSameStamp(null, null)).toBe(false);
});

test('a share that was mounted anew keeps its stamps, and a file that took the place of another does not', () => {
  expect(isSameStamp(stamp({}), stamp({ dev: 2n }))).toBe(true);
  expect(isSameStamp(stamp({}), stamp({ ino: 8n }))).toBe(false);
});
