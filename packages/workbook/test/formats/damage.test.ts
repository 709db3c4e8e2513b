import fc from 'fast-check';
import { EparseError, readWorkbook, valueOf } from '../../src';
import { resolveLimits } from '../../src/limits';
import { ZipArchive } from '../../src/zip/archive';
import { zipOf } from '../xlsx/handmade';
import { fixture, written } from './writers';

const sheets = {
  Data: [
    ['Part', 'Due', true],
    ['Écrou', { t: 'n', v: 45351, z: 'd/m/yy' }, 2.5],
  ],
};
const FILES = {
  ...Object.fromEntries(['xlsb', 'biff2', 'biff5', 'ods', 'fods', 'xlml'].map((type) => [type, written(type, sheets)])),
  biff8: fixture('features.xls'),
  'encrypted xls': fixture('default-password.xls'),
};
const RUNS = { seed: 1, numRuns: 150 };

const cut = (whole) => fc.noBias(fc.nat(whole.length - 1)).map((length) => whole.subarray(0, length));

const flipped = (whole) =>
  fc
    .array(fc.noBias(fc.tuple(fc.nat(whole.length - 1), fc.integer({ min: 1, max: 255 }))), {
      minLength: 1,
      maxLength: 4,
    })
    .map((flips) => {
      const bytes = Buffer.from(whole);
      for (const [at, bits] of flips) bytes[at] ^= bits;
      return bytes;
    });

/** Every value of every sheet, or undefined for a typed error. */
async function outcomeOf(bytes) {
  const outcome = await readWorkbook(bytes).catch((error) => error);
  if (outcome instanceof EparseError) return undefined;
  const values = outcome.sheets.map(({ grid }) => Array.from(grid.kinds, (_, cell) => valueOf(grid, cell)));
  return { format: outcome.format, values };
}

describe.each(Object.entries(FILES))('%s', (_, whole) => {
  test('that is truncated gives a typed error or all of its cells', async () => {
    const expected = await outcomeOf(whole);
    const property = fc.asyncProperty(cut(whole), async (bytes) => {
      const outcome = await outcomeOf(bytes);
      if (outcome?.format === expected.format) expect(outcome).toEqual(expected);
      // So few bytes cannot be told from text.
      else if (outcome) expect(bytes.length).toBeLessThan(8);
    });
    await fc.assert(property, RUNS);
  });

  test('with flipped bytes gives a typed error or a result', async () => {
    let refused = 0;
    await fc.assert(
      fc.asyncProperty(flipped(whole), async (bytes) => void (refused += (await outcomeOf(bytes)) ? 0 : 1)),
      RUNS,
    );
    expect(refused).toBeGreaterThan(0);
  });
});

test.each(['xlsx', 'xlsb', 'ods'])(
  '%s whose parts were damaged before zipping gives a typed error or a result',
  async (bookType) => {
    const archive = new ZipArchive(written(bookType, sheets), resolveLimits({}));
    const parts = Object.fromEntries(archive.entries.map((entry) => [entry.name, archive.read(entry)]));
    const names = Object.keys(parts).filter((name) => /workbook|sheet1|styles|Strings|content\.xml/.test(name));
    const damaged = fc
      .constantFrom(...names)
      .chain((name) =>
        fc
          .oneof(cut(parts[name]), flipped(parts[name]))
          .map((part) => zipOf({ ...parts, [name]: part }, { stored: true })),
      );
    let refused = 0;
    await fc.assert(
      fc.asyncProperty(damaged, async (bytes) => void (refused += (await outcomeOf(bytes)) ? 0 : 1)),
      RUNS,
    );
    expect(refused).toBeGreaterThan(0);
  },
);
