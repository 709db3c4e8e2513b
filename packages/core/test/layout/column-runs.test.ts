import fc from 'fast-check';
import { ColumnRuns } from '../../src/detect/layout/cuts/column-runs';

test.each([
  [40, 0],
  [3000, 600],
])('cells in any order among %i columns give the runs that they cover', (columns, minLength) => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(columns), fc.constantFrom(0, 0, 0, 1, 6)), { minLength }), (cells) => {
      const runs = new ColumnRuns();
      const picture = Array(columns + 10).fill(' ');
      for (const [left, more] of cells) {
        runs.add(left, left + more);
        picture.fill('x', left, left + more + 1);
      }
      const expected = [...picture.join('').matchAll(/x+/g)].map((run) => ({
        left: run.index,
        right: run.index + run[0].length - 1,
      }));
      expect(runs.finish()).toEqual(expected);
    }),
    { seed: 1, numRuns: 100 },
  );
});
