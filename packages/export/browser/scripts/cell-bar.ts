import type { Line, SheetModel } from '../../src/report/model';
import { element, fill, part, span } from './dom';
import type { PlacedCell } from './grid/place-cells';
import type { Role } from './grid/roles';
import { fullText } from './words';

const ROLE_NAMES: Record<Role, string> = {
  title: 'Title',
  header: 'Header',
  label: 'Label',
  body: 'Body',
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
  const hint = 'Point at a cell for its column and row paths. Click a table for its clean form and its command.';
  fill(part('cell'), [element('p', { className: 'hint' }, hint)]);
}

export function showCell(sheet: SheetModel, { top, left, value, role, table }: PlacedCell): void {
  const address = `${(sheet.columns[left] as Line).name}${(sheet.rows[top] as Line).name}`;
  const owner = table === undefined ? undefined : sheet.tables[table];
  const [columnPath, rowPath] = [owner?.columns.paths[left], owner?.rows.paths[top]];
  fill(part('cell'), [
    element(
      'div',
      { className: 'content' },
      span('address', address),
      span(`chip ${role}`, ROLE_NAMES[role]),
      element('bdi', { className: 'value' }, fullText(value)),
    ),
    columnPath && rowPath && pathField('Column', columnPath),
    columnPath && rowPath && pathField('Row', rowPath),
  ]);
}
