import { CellKind, forEachCell, GridBuilder } from '@eparse/workbook/internal';
import fc from 'fast-check';
import { forEachCellOutside } from '../src/table/cells-outside';

const area = fc
  .tuple(fc.nat(9), fc.nat(3), fc.nat(9), fc.nat(9))
  .map(([top, left, down, across]) => ({ top, left, bottom: top + down, right: left + across }));

test('the cells outside some areas come once each and in order, however the areas overlap', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(9), fc.nat(5)), { maxLength: 50 }),
      fc.array(area, { maxLength: 4 }),
      (places, areas) => {
        const cells = new GridBuilder();
        for (const [row, column] of places) cells.add(row, column, CellKind.Number, 1);
        const grid = cells.finish();
        const [expected, visited] = [[], []];
        forEachCell(grid, { top: 0, left: 0, bottom: 9, right: 5 }, (cell, row, column) => {
          const holds = ({ top, left, bottom, right }) =>
            row >= top && row <= bottom && column >= left && column <= right;
          if (!areas.some(holds)) expected.push([cell, row, column]);
        });
        forEachCellOutside(grid, areas, (...place) => visited.push(place));
        expect(visited).toEqual(expected);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
