import type { CleanForm, TableModel } from '../../src/report/model';
import { element, fill, part, span } from './dom';
import { files, isGap } from './report';
import type { Route } from './route';
import { counted, fullText, notShown } from './words';

function cleanTable({ columns, rows }: CleanForm): HTMLTableElement {
  const headers = columns.map((column) =>
    isGap(column)
      ? element('th', { className: 'gap', scope: 'col' }, notShown(column.skipped, 'column'))
      : element(
          'th',
          { className: column.type === 'number' ? 'number' : '', scope: 'col' },
          element('div', {}, column.name),
          span('type', column.type),
        ),
  );
  const lines = rows.map((row) => {
    if (isGap(row))
      return [element('td', { className: 'gap', colSpan: columns.length }, span('', notShown(row.skipped, 'row')))];
    return row.map((value, column) =>
      element('td', { className: isGap(columns[column]) ? 'gap' : typeof value }, element('div', {}, fullText(value))),
    );
  });
  return element(
    'table',
    {},
    element('thead', {}, element('tr', {}, ...headers)),
    element('tbody', {}, ...lines.map((cells) => element('tr', {}, ...cells))),
  );
}

function commandLine(command: string): HTMLElement {
  // Each option is a block, so that a long command breaks between options.
  const code = element('code', {}, ...command.split(/(?<= )(?=--)/).map((option) => span('', option)));
  const button = element('button', { type: 'button', ariaLive: 'polite' }, 'Copy');
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(command);
      button.textContent = 'Copied';
    } catch {
      // A page served over plain http has no clipboard.
      getSelection()?.selectAllChildren(code);
      button.textContent = 'Selected';
    }
  }
  button.addEventListener('click', () => void copy());
  return element('div', { className: 'command' }, code, button);
}

function factsOf({ range, size, box }: TableModel): string {
  return [
    range,
    `${counted(size.rows, 'row')} × ${counted(size.columns, 'column')}`,
    counted(size.headerRows, 'header row'),
    counted(size.labelColumns, 'label column'),
    ...(box ? [] : ['in the part of the sheet that is not shown']),
  ].join(' · ');
}

function captionList({ name, title, notes }: TableModel): HTMLElement {
  const item = (role: string, text: string): HTMLElement => element('li', { className: role, dir: 'auto' }, text);
  return fill(element('ul', { className: 'captions' }), [
    title !== null && title !== name && item('title', title),
    ...notes.map((note) => item('note', note)),
  ]);
}

/** Shows the route's table in its clean form, or hides the panel if the route has none. */
export function showTable({ file, sheet, table: index = -1 }: Route, close: () => void): void {
  const table = files[file]?.sheets[sheet]?.tables[index];
  part('table').hidden = !table;
  if (!table) return part('table').replaceChildren();
  fill(part('table'), [
    element(
      'header',
      {},
      span('badge', String(index + 1)),
      element('h3', { dir: 'auto', title: table.name }, table.name),
      element('p', {}, factsOf(table)),
      element('button', { type: 'button', onclick: close }, 'Close'),
    ),
    commandLine(table.command),
    element(
      'div',
      { className: 'clean', tabIndex: 0, role: 'group', ariaLabel: 'Clean form' },
      cleanTable(table.clean),
      captionList(table),
    ),
  ]);
}
