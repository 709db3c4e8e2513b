import fc from 'fast-check';

export const seeds = fc.noBias(fc.integer({ min: 1, max: 2 ** 31 - 2 }));

/** fast-check's own numbers crowd at the ends of their range, where they do add up. Real data is spread. */
export function createRandom(seed) {
  let state = seed;
  const next = () => (state = (state * 48271) % (2 ** 31 - 1)) / (2 ** 31 - 1);
  const between = (least, most) => least + Math.floor(next() * (most - least + 1));
  const word = () => 'BCDFGHK'[between(0, 6)] + Array.from({ length: 5 }, () => 'aeioubdgkr'[between(0, 9)]).join('');
  return { next, between, word };
}
