import type { Area } from '../grid/area';
import { checkLimit, type Limits } from '../limits';
import type { Cell, Row } from './rows';

/**
 * Gives each cell of a row group its area, counted from the group's top: it takes the first column
 * that no cell from above spans. As in a browser, a span ends with its group.
 */
export function* placeCells(rows: Row[], limits: Limits): Generator<[row: Row, areas: Area[]]> {
  let fromAbove: Area[] = [];
  let spannedRows = 0;
  for (const [top, row] of rows.entries()) {
    let [left, passed] = [0, 0];
    const areas = row.cells.map(({ rowSpan, columnSpan }: Cell): Area => {
      for (; passed < fromAbove.length && fromAbove[passed]!.left <= left; passed++)
        left = Math.max(left, fromAbove[passed]!.right + 1);
      const bottom = Math.min(top + (rowSpan || Infinity), rows.length) - 1;
      const area = { top, left, bottom, right: left + columnSpan - 1 };
      checkLimit(limits, 'maxMergedArea', (spannedRows += bottom - top));
      left += columnSpan;
      return area;
    });
    yield [row, areas];
    fromAbove = [...fromAbove, ...areas].filter(({ bottom }) => bottom > top).sort((a, b) => a.left - b.left);
  }
}
