import { formatAddress } from '@eparse/workbook';
import { element, fill, part, span } from './dom';
import type { PlacedCell } from './grid/place-cells';
import type { Role } from './grid/roles';
import { fullText } from './words';

const ROLE_NAMES: Record<Role, string> = {
  title: 'Title',
  header: 'Header',
  label: 'Label',
  section: 'Section',
  data: 'Data',
  total: 'Total',
  detail: 'Detail',
  'cross-total': 'Cross-total',
  blank: 'Blank',
  note: 'Note',
  loose: 'Outside tables',
  unused: 'Left out',
};

function pathField(name: string, path: string[]): HTMLElement {
  const steps = path.flatMap((step, index) => [index > 0 && span('slash', ' / '), element('bdi', {}, step)]);
  return element(
    'div',
    { className: 'path' },
    span('name', name),
    fill(span('steps'), path.length > 0 ? steps : [span('none', 'none')]),
  );
}

export function showHint(): void {
  const hint = 'Click a table for its clean form. To correct it, drag its edges or select its cells.';
  fill(part('cell'), [element('p', { className: 'hint' }, hint)]);
}

export function showCell({ position, content, role, reason, unit, columnPath, rowPath }: PlacedCell): void {
  const stored = fullText(content?.value ?? null);
  fill(part('cell'), [
    element(
      'div',
      { className: 'content' },
      span('address', formatAddress(position.row, position.column)),
      span(`chip ${role}`, ROLE_NAMES[role]),
      element('bdi', { className: 'value' }, content?.shown ?? ''),
      content && content.shown.trim() !== stored.trim() && span('stored', `stored as ${stored}`),
      reason !== undefined && span('reason', reason),
      content && unit ? span('unit', `unit: ${unit}`) : undefined,
    ),
    columnPath && pathField('Column', columnPath),
    rowPath && pathField('Row', rowPath),
  ]);
}
