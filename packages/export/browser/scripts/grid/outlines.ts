import type { TableModel } from '../../../src/report/model';
import { element, span } from '../dom';
import type { Drawing } from './draw';

/** One for each table, by index; undefined for a table that is not drawn. They lie over the grid. */
export const outlinesOf = (tables: TableModel[]): (HTMLElement | undefined)[] =>
  tables.map(
    ({ box }, index) =>
      box && element('div', { className: 'outline', ariaHidden: 'true' }, span('badge', String(index + 1))),
  );

export function fitOutlines(outlines: (HTMLElement | undefined)[], tables: TableModel[], drawing: Drawing): void {
  const origin = drawing.table.getBoundingClientRect();
  // The heads stick to the edge, but each only across its own axis. All is measured before anything is moved.
  const rows = drawing.rowHeads.map((head) => head.getBoundingClientRect());
  const columns = drawing.columnHeads.map((head) => head.getBoundingClientRect());
  tables.forEach(({ box }, index) => {
    if (!box) return;
    const [top, left] = [rows[box.top]!.top, columns[box.left]!.left];
    Object.assign(outlines[index]!.style, {
      top: `${top - origin.top}px`,
      left: `${left - origin.left}px`,
      height: `${rows[box.bottom]!.bottom - top}px`,
      width: `${columns[box.right]!.right - left}px`,
    });
  });
}
