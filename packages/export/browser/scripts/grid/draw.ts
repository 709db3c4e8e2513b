import type { Gap, Line, SheetModel } from '../../../src/report/model';
import { element, fill, span } from '../dom';
import { isGap } from '../report';
import { briefText, notShown } from '../words';
import type { PlacedCell, Placement } from './place-cells';

export interface Drawing {
  table: HTMLTableElement;
  /** By index in the sheet's `rows` and `columns`. */
  rowHeads: HTMLElement[];
  columnHeads: HTMLElement[];
  elements: Map<PlacedCell, HTMLElement>;
  cells: Map<Element, PlacedCell>;
}

function headOf(line: Line | Gap, scope: 'row' | 'col'): HTMLElement {
  if (isGap(line)) {
    const label = scope === 'row' ? '⋮' : notShown(line.skipped, 'column');
    return element('th', { scope, className: 'gap' }, element('div', {}, label));
  }
  return element(
    'th',
    { scope, ...(line.hidden && { className: 'hidden', title: 'Hidden in the workbook' }) },
    line.name,
  );
}

function cellElement({ top, left, bottom, right, value, look, role }: PlacedCell): HTMLElement {
  const cell = document.createElement('td');
  const align = look?.align ?? (typeof value === 'number' && 'right');
  const traits = [role, align, look?.bold && 'bold', look?.italic && 'italic', typeof value === 'string' && 'text'];
  if (typeof value === 'string' && value.includes(' ')) traits.push('phrase');
  cell.className = traits.filter(Boolean).join(' ');
  if (right > left) cell.colSpan = right - left + 1;
  if (bottom > top) cell.rowSpan = bottom - top + 1;
  if (look?.indent) cell.style.setProperty('--indent', String(look.indent));
  if (value !== null) cell.append(element('div', {}, briefText(value)));
  return cell;
}

/** Blank columns between filled ones are spacers, or lie under a chart. They get less room. */
function narrowSpacers(heads: HTMLElement[], cells: SheetModel['cells']): void {
  const end = Math.max(...cells.map((row) => row.length));
  heads.slice(0, end).forEach((head, column) => {
    if (cells.every((row) => (row[column] ?? null) === null)) head.classList.add('spacer');
  });
}

export function draw({ name, rows, columns, cells: contents }: SheetModel, placement: Placement): Drawing {
  const [elements, cells] = [new Map<PlacedCell, HTMLElement>(), new Map<Element, PlacedCell>()];
  const rowHeads = rows.map((line) => headOf(line, 'row'));
  const columnHeads = columns.map((line) => headOf(line, 'col'));
  narrowSpacers(columnHeads, contents);

  const cellsIn = (row: number): (HTMLElement | undefined)[] =>
    placement[row]!.map((cell, column) => {
      if (!cell) return element('td', { className: 'gap' });
      if (cell.top !== row || cell.left !== column) return undefined;
      const drawn = cellElement(cell);
      elements.set(cell, drawn);
      cells.set(drawn, cell);
      return drawn;
    });
  const gapCell = ({ skipped }: Gap): HTMLElement =>
    element('td', { className: 'gap', colSpan: columns.length }, span('', notShown(skipped, 'row')));
  const lines = rows.map((line, row) =>
    element('tr', {}, rowHeads[row], ...(isGap(line) ? [gapCell(line)] : cellsIn(row))),
  );

  const table = element(
    'table',
    { role: 'grid', ariaLabel: `Sheet ${name}`, ariaReadOnly: 'true' },
    element('thead', {}, element('tr', {}, element('th', { ariaLabel: 'Row' }), ...columnHeads)),
    fill(element('tbody'), lines),
  );
  return { table, rowHeads, columnHeads, elements, cells };
}
