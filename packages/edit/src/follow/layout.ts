// What a sheet says about whole rows and columns: widths, page breaks and frozen panes.
import { formatAddress } from '@eparse/workbook';
import { parseRef } from '../areas';
import type { Shift } from '../changes/shift';
import type { Sheet } from '../sheet/sheet';
import { removeWithEmptyParents, type XmlElement } from '../xml/element';

const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

function followColumnFormats({ root }: Sheet, shift: Shift): void {
  for (const format of root.children('cols').flatMap((list) => list.children('col'))) {
    const first = Number(format.get('min')) - 1;
    const last = Math.max(first, Number(format.get('max') ?? 0) - 1);
    if (!(first >= 0)) continue;
    // New columns are as wide as the one to their left, and visible.
    const spreads = shift.count > 0 && last === shift.at - 1 && !isTrue(format.get('hidden'));
    const span = spreads ? { first, last: last + shift.count } : shift.mapSpan({ first, last });
    if (span) {
      format.set('min', span.first + 1);
      format.set('max', span.last + 1);
    } else removeWithEmptyParents(format);
  }
}

function followPageBreaks({ root }: Sheet, shift: Shift): void {
  for (const list of root.descendants(shift.axis === 'rows' ? 'rowBreaks' : 'colBreaks')) {
    for (const pageBreak of list.children('brk')) {
      // Its id is the first row or column of the next page, counted from 0.
      const id = shift.mapIndex(Number(pageBreak.get('id') ?? 0));
      if (id !== undefined) {
        pageBreak.set('id', id);
        continue;
      }
      removeWithEmptyParents(pageBreak);
      list.set('manualBreakCount', list.children().filter((other) => isTrue(other.get('man'))).length);
    }
  }
}

/** For the edge before a row or column. What is inserted at the edge lies after it. */
const mapEdge = (index: number, shift: Shift): number => (index <= shift.at ? index : shift.nearestIndex(index));

/** Returns the row or column that was the first in view, before the shift. */
function followFirstCell(view: XmlElement, shift: Shift): number {
  const cell = parseRef(view.get('topLeftCell'));
  if (!cell) return 0;
  const { top, left } = cell;
  const [row, column] = shift.axis === 'rows' ? [mapEdge(top, shift), left] : [top, mapEdge(left, shift)];
  if (row !== top || column !== left) view.set('topLeftCell', formatAddress(row, column));
  return shift.axis === 'rows' ? top : left;
}

/** Selections name their panes, so they go when a pane does. */
function dropSplit(view: XmlElement, pane: XmlElement, split: string): void {
  for (const selection of view.children('selection')) selection.remove();
  pane.set(split, undefined);
  if (Number(pane.get('xSplit')) > 0) pane.set('activePane', 'topRight');
  else if (Number(pane.get('ySplit')) > 0) pane.set('activePane', 'bottomLeft');
  else pane.remove();
}

function followPanes({ root }: Sheet, shift: Shift): void {
  const split = shift.axis === 'rows' ? 'ySplit' : 'xSplit';
  for (const view of root.descendants('sheetView', 'customSheetView')) {
    const [first, pane] = [followFirstCell(view, shift), view.child('pane')];
    if (!pane) continue;
    followFirstCell(pane, shift);
    const frozen = pane.get('state')?.startsWith('frozen') ? Number(pane.get(split) ?? 0) : 0;
    if (!(frozen > 0)) continue;
    const remaining = mapEdge(first + frozen, shift) - mapEdge(first, shift);
    if (remaining > 0) pane.set(split, remaining);
    else dropSplit(view, pane, split);
  }
}

export function followInLayout(sheet: Sheet, shift: Shift): void {
  if (shift.axis === 'columns') followColumnFormats(sheet, shift);
  followPageBreaks(sheet, shift);
  followPanes(sheet, shift);
}
