import { columnLetters, type Span } from '@eparse/workbook/internal';
import type { EditableSheet } from '../../corrections/editable-sheet';
import { isGap, isInSpans } from '../../../src/model/axis';
import type { Frame } from '../../../src/model/frame';
import type { Gap } from '../../../src/model/types';
import { element, fill, span } from '../dom';
import { notShown } from '../words';
import type { PlacedCell, Placement } from './place-cells';

export interface Drawing {
  table: HTMLTableElement;
  /** By slot. */
  rowHeads: HTMLElement[];
  columnHeads: HTMLElement[];
  elements: Map<PlacedCell, HTMLElement>;
  cells: Map<Element, PlacedCell>;
}

export type RevealGap = (axis: keyof Frame, gap: Gap) => void;

function head(scope: 'row' | 'col', index: number, hidden: Span[]): HTMLElement {
  const marks = isInSpans(hidden, index) && { className: 'hidden', title: 'Hidden in the workbook' };
  return element('th', { scope, ...marks }, scope === 'row' ? String(index + 1) : columnLetters(index));
}

function cellElement({ top, left, bottom, right, content, role }: PlacedCell): HTMLElement {
  const cell = document.createElement('td');
  cell.className = role;
  if (right > left) cell.colSpan = right - left + 1;
  if (bottom > top) cell.rowSpan = bottom - top + 1;
  if (!content) return cell;
  const { value, shown, style, align } = content;
  const isText = typeof value === 'string' && align !== 'right';
  const traits = [align, style.bold && 'bold', style.italic && 'italic', (isText || shown === value) && 'text'];
  if (isText && shown.includes(' ')) traits.push('phrase');
  cell.className = [role, ...traits].filter(Boolean).join(' ');
  if (style.indent) cell.style.setProperty('--indent', String(style.indent));
  cell.append(element('div', {}, shown));
  return cell;
}

/** Blank columns between filled ones are spacers, or lie under a chart. They get less room. */
function narrowSpacers(heads: HTMLElement[], placement: Placement): void {
  const isFilled = heads.map((_, column) =>
    placement.some((row) => row[column]?.content && row[column].left === column),
  );
  isFilled
    .slice(0, isFilled.lastIndexOf(true))
    .forEach((filled, column) => heads[column]!.classList.toggle('spacer', !filled));
}

export function draw({ frame, held }: EditableSheet, placement: Placement, onReveal: RevealGap): Drawing {
  const { name, hiddenRows, hiddenColumns } = held.sheet;
  const [elements, cells] = [new Map<PlacedCell, HTMLElement>(), new Map<Element, PlacedCell>()];

  function gapLabel(axis: keyof Frame, gap: Gap): HTMLElement {
    const label = notShown(gap.skipped, axis === 'rows' ? 'row' : 'column');
    if (held.hasGaps) return span('', label);
    return element('button', { type: 'button', title: 'Show more', onclick: () => onReveal(axis, gap) }, label);
  }

  const rowHeads = frame.rows.slots.map((slot) =>
    isGap(slot) ? element('th', { scope: 'row', className: 'gap' }, '⋮') : head('row', slot, hiddenRows),
  );
  const columnHeads = frame.columns.slots.map((slot) =>
    isGap(slot)
      ? element('th', { scope: 'col', className: 'gap' }, gapLabel('columns', slot))
      : head('col', slot, hiddenColumns),
  );
  narrowSpacers(columnHeads, placement);

  const cellsIn = (row: number): (HTMLElement | undefined)[] =>
    placement[row]!.map((cell, column) => {
      if (!cell) return element('td', { className: 'gap' });
      if (cell.top !== row || cell.left !== column) return undefined;
      const drawn = cellElement(cell);
      elements.set(cell, drawn);
      cells.set(drawn, cell);
      return drawn;
    });
  const gapCell = (gap: Gap): HTMLElement =>
    element('td', { className: 'gap', colSpan: columnHeads.length }, gapLabel('rows', gap));
  const lines = frame.rows.slots.map((slot, row) =>
    element('tr', {}, rowHeads[row], ...(isGap(slot) ? [gapCell(slot)] : cellsIn(row))),
  );

  const table = element(
    'table',
    { role: 'grid', ariaLabel: `Sheet ${name}`, ariaReadOnly: 'true' },
    element('thead', {}, element('tr', {}, element('th', { ariaLabel: 'Row' }), ...columnHeads)),
    fill(element('tbody'), lines),
  );
  return { table, rowHeads, columnHeads, elements, cells };
}
