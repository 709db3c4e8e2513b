import fc from 'fast-check';
import { ColumnRuns } from '../../src/detect/layout/cuts/column-runs';

test('cells in any order give the runs of the columns that they cover', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(40), fc.constantFrom(0, 0, 0, 1, 6))), (cells) => {
      const runs = new ColumnRuns();
      const picture = Array(50).fill(' ');
      for (const [left, more] of cells) {
        runs.add(left, left + more);
        picture.fill('x', left, left + more + 1);
      }
      const expected = [...picture.join('').matchAll(/x+/g)].map((run) => ({
        left: run.index,
        right: run.index + run[0].length - 1,
      }));
      expect(runs.list).toEqual(expected);
    }),
    { seed: 1, numRuns: 500 },
  );
});
