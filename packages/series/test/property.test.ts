import fc from 'fast-check';
import { changesOf, familiesOf, linesOf } from './editions';

const CROPS = ['Wheat', 'Barley', 'Oats', 'Rye', 'Maize', 'Rice', 'Millet', 'Beans', 'Peas'];
const NEW_CROPS = ['Hemp', 'Flax', 'Hops'];
const MARKS = ['', ' (1)', '*', ' 2/', '²', ' [a]'];
const YEARS = [2021, 2022, 2023];
const SETTINGS = { seed: 24, numRuns: 25 };

/** For each edition, the figures of each crop for two years. Small ones repeat often, which invites false joins. */
const figures = fc.array(
  fc.array(fc.tuple(fc.integer({ min: 1, max: 1500 }), fc.integer({ min: 1, max: 9 })), {
    minLength: CROPS.length,
    maxLength: CROPS.length,
  }),
  { minLength: YEARS.length, maxLength: YEARS.length },
);
const drift = fc.record({
  order: fc.shuffledSubarray([...CROPS.keys()], { minLength: CROPS.length }),
  marks: fc.array(fc.constantFrom(...MARKS), { minLength: CROPS.length, maxLength: CROPS.length }),
  insertions: fc.array(fc.nat(CROPS.length), { maxLength: NEW_CROPS.length }),
});
const NO_DRIFT = { order: [...CROPS.keys()], marks: CROPS.map(() => ''), insertions: [] };

function edition(year, values, { order, marks, insertions }) {
  const rows = order.map((crop) => [CROPS[crop] + marks[crop], ...values[crop]]);
  insertions.forEach((place, index) => rows.splice(place, 0, [NEW_CROPS[index], ...values[index]]));
  return [['Crop', year - 1, year], ...rows];
}

test('moving, inserting and re-footnoting rows changes no series, and neither does a new edition', () =>
  fc.assert(
    fc.asyncProperty(
      figures,
      fc.array(drift, { minLength: YEARS.length, maxLength: YEARS.length }),
      async (values, drifts) => {
        const build = async (drifts) => {
          const files = drifts.map((drift, index) => [
            `crops-${index}.csv`,
            edition(YEARS[index], values[index], drift),
          ]);
          const [family, ...others] = await familiesOf(Object.fromEntries(files));
          expect(others).toEqual([]);
          return family;
        };
        const [plain, drifted, earlier] = [
          await build(YEARS.map(() => NO_DRIFT)),
          await build(drifts),
          await build(drifts.slice(0, -1)),
        ];
        expect(Object.keys(linesOf(plain))).toEqual(CROPS);
        expect(linesOf(drifted)).toMatchObject(linesOf(plain));
        expect(drifted.name).toBe(earlier.name);
        expect(Object.keys(linesOf(drifted))).toEqual(expect.arrayContaining(Object.keys(linesOf(earlier))));
      },
    ),
    SETTINGS,
  ));

test('a diff of such rows finds only those that were inserted', () =>
  fc.assert(
    fc.asyncProperty(figures, drift, async ([values], drift) => {
      const changes = await changesOf(edition(2023, values, NO_DRIFT), edition(2023, values, drift), 'csv');
      const inserted = NEW_CROPS.slice(0, drift.insertions.length).flatMap((crop) => [
        `added ${crop}`,
        `added ${crop}`,
      ]);
      expect(changes.map(({ change, row_label }) => `${change} ${row_label}`).sort()).toEqual(inserted.sort());
    }),
    SETTINGS,
  ));
