import { isGap } from '../../../src/model/axis';
import type { CleanColumn, CleanForm, Gap, TableModel } from '../../../src/model/types';
import { element, fill, span } from '../dom';
import { fullText, notShown } from '../words';

function headerCell(column: CleanColumn | Gap): HTMLElement {
  if (isGap(column)) return element('th', { className: 'gap', scope: 'col' }, notShown(column.skipped, 'column'));
  const { name, type, role, unit } = column;
  const facts = [type, role === 'label' || role === 'total' ? role : null, unit].filter((fact) => fact !== null);
  return element(
    'th',
    { className: type === 'number' ? 'number' : '', scope: 'col' },
    element('div', {}, name),
    span('type', facts.join(' · ')),
  );
}

export function cleanTable({ columns, rows, rowRoles }: CleanForm): HTMLTableElement {
  const lines = rows.map((row, index) => {
    if (isGap(row)) {
      const gap = element('td', { className: 'gap', colSpan: columns.length }, span('', notShown(row.skipped, 'row')));
      return element('tr', {}, gap);
    }
    const cells = row.map((value, column) =>
      element('td', { className: isGap(columns[column]) ? 'gap' : typeof value }, element('div', {}, fullText(value))),
    );
    const line = element('tr', { className: rowRoles[index] ?? '' }, ...cells);
    // The style sheet writes it at the row's end.
    line.dataset.role = rowRoles[index] ?? '';
    return line;
  });
  return element(
    'table',
    {},
    element('thead', {}, element('tr', {}, ...columns.map(headerCell))),
    element('tbody', {}, ...lines),
  );
}

/** The title, the fields and the notes. */
export function captionList({ name, title, fields, notes }: TableModel): HTMLElement {
  const item = (role: string, text: string): HTMLElement => element('li', { className: role, dir: 'auto' }, text);
  return fill(element('ul', { className: 'captions' }), [
    title !== null && title !== name && item('title', title),
    ...Object.entries(fields).map(([label, value]) => item('field', `${label} = ${fullText(value)}`)),
    ...notes.map((note) => item('note', note)),
  ]);
}
