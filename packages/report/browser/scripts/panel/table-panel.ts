// The open table: its facts and doubts, the controls that correct it, its clean form and its command.
import { EparseError } from '@eparse/core';
import { tableToCsv } from '@eparse/serializer';
import type { EditableSheet, View } from '../../corrections/editable-sheet';
import { rangesOverlap, type TablePlan } from '../../corrections/table-plan';
import { commandForView, needsRule } from '../../../src/model/command';
import type { Shape, TableModel } from '../../../src/model/types';
import { changeTable, removeTable, restoreTable } from '../corrections';
import { checkedValue, element, fill, input, onClick, part, span } from '../dom';
import { currentRoute, goTo, type Route, sheetAt } from '../route';
import { copyButton, download } from '../save';
import { asSentence, counted, splitPath } from '../words';
import { captionList, cleanTable } from './clean-table';
import { startDivider } from './divider';
import { showRowRole, startRowRole } from './row-role';

const SHAPE_SUFFIXES: Record<Shape, string> = { asFound: '', dataOnly: '-data', tidy: '-tidy' };
/** Without it, Excel reads a CSV file in the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';
const MAX_FILE_NAME_LENGTH = 100;

const currentView = (): View => ({
  shape: checkedValue('shapes') as Shape,
  formatted: input('formatted').checked && !input('formatted').disabled,
});

function facts({ unit, confidence }: TableModel, { change, found }: TablePlan): string {
  const origin = found?.tableRule ? 'given by a rule' : `confidence ${confidence.toFixed(2)}`;
  return [change ? (found ? `corrected from ${found.range}` : 'added') : origin, unit && `unit: ${unit}`]
    .filter(Boolean)
    .join(' · ');
}

function showDoubts(sheet: EditableSheet, plan: TablePlan): void {
  const overlapping = sheet.plans.flatMap((other, index) =>
    other !== plan && (plan.change ?? other.change) && rangesOverlap(plan, other)
      ? [`It overlaps table ${index + 1}, so some cells are read twice.`]
      : [],
  );
  fill(part('table-doubts'), [
    ...sheet
      .describe(plan)
      .doubts.map(({ code, message }) => element('li', { className: 'doubt' }, span('tag', code), asSentence(message))),
    ...overlapping.map((message) => element('li', { className: 'doubt' }, message)),
  ]);
}

function showCommand(command: string, needsSavedRules: boolean): void {
  // Each option is a block, so that a long command breaks between options.
  const code = element('code', {}, ...command.split(/(?<= )(?=--)/).map((option) => span('', option)));
  fill(part('command'), [needsSavedRules && span('muted', 'Once the rules are saved:'), code, copyButton(code)]);
}

function showCleanForm(sheet: EditableSheet, plan: TablePlan): void {
  const [table, view] = [sheet.describe(plan), currentView()];
  const caution = (text: string): HTMLElement => element('p', { className: 'doubt' }, text);
  showCommand(
    commandForView(table.command, view.shape, view.formatted),
    plan.change !== undefined && needsRule(table.tableRule),
  );
  const canDownload = sheet.held.coverage.isComplete;
  part('download').textContent = view.shape === 'tidy' ? 'Download tidy CSV' : 'Download CSV';
  input('download').disabled = !canDownload;
  part('download').title = canDownload ? '' : 'The page holds only a part of this sheet. Run the command instead.';
  try {
    const { form, isExact } = sheet.cleanForm(plan, view);
    const columnCount = form.columns.reduce((sum, column) => sum + ('skipped' in column ? column.skipped : 1), 0);
    part('form-size').textContent = isExact
      ? `${counted(form.rowCount, 'row')} × ${counted(columnCount, 'column')}`
      : '';
    fill(part('clean'), [
      !isExact && caution('From only the cells that are drawn above. The command and the rules read them all.'),
      cleanTable(form),
      captionList(table),
    ]);
  } catch (error) {
    if (!(error instanceof EparseError)) throw error;
    part('form-size').textContent = '';
    fill(part('clean'), [caution(asSentence(error.reason))]);
  }
}

/** Shows the route's table, or hides the panel if the route has none. */
export function showTable(route: Route): void {
  const sheet = sheetAt(route);
  const plan = sheet?.plans[route.table ?? -1];
  part('table').hidden = part('divider').hidden = !plan;
  if (!sheet || !plan) return;
  const table = sheet.describe(plan);
  part('table-number').textContent = String(route.table! + 1);
  part('table-name').textContent = part('table-name').title = table.name;
  part('table-facts').textContent = facts(table, plan);
  input('range').value = table.range;
  input('header-rows').value = String(table.headerRows);
  input('label-columns').value = String(table.headerColumns);
  input('transpose').checked = table.transposed;
  input('name').value = plan.change?.name ?? '';
  input('name').placeholder = table.name;
  input('restore').disabled = !(plan.change && plan.found);
  // A text file shows its fields as they were written, and the page has only their values.
  input('formatted').disabled = ['csv', 'html'].includes(sheet.file.format);
  showRowRole();
  showDoubts(sheet, plan);
  showCleanForm(sheet, plan);
}

export function closeTable(): void {
  const { file, sheet, table } = currentRoute();
  if (table !== undefined) goTo({ file, sheet });
}

export function nextShape(): void {
  const choices = [...part('shapes').querySelectorAll('input')];
  choices[(choices.findIndex(({ checked }) => checked) + 1) % choices.length]!.checked = true;
  showTable(currentRoute());
}

function downloadTable(): void {
  const [route, view] = [currentRoute(), currentView()];
  const sheet = sheetAt(route)!;
  const plan = sheet.plans[route.table!]!;
  const stem = splitPath(sheet.file.path)[1].replace(/\.[^.]*$/, '');
  const name = `${stem}-${sheet.describe(plan).name}`.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, MAX_FILE_NAME_LENGTH);
  download(
    `${name}${SHAPE_SUFFIXES[view.shape]}.csv`,
    BYTE_ORDER_MARK + tableToCsv(sheet.read(plan, view)),
    'text/csv',
  );
}

function onCount(id: string, count: 'headerRows' | 'headerColumns'): void {
  input(id).addEventListener('input', () => {
    const value = input(id).valueAsNumber;
    if (Number.isInteger(value) && value >= 0) changeTable({ [count]: value });
  });
  // A field that was left empty shows the count again.
  input(id).addEventListener('blur', () => input(id).value === '' && showTable(currentRoute()));
}

export function startPanel(): void {
  const onChange = (id: string, action: () => void): void => part(id).addEventListener('change', action);
  onChange('range', () => changeTable({ range: input('range').value }));
  onChange('name', () => changeTable({ name: input('name').value.trim() || undefined }));
  onChange('transpose', () => changeTable({ transpose: input('transpose').checked }));
  onCount('header-rows', 'headerRows');
  onCount('label-columns', 'headerColumns');
  onChange('shapes', () => showTable(currentRoute()));
  onChange('formatted', () => showTable(currentRoute()));
  onClick('restore', restoreTable);
  onClick('remove', removeTable);
  onClick('download', downloadTable);
  onClick('close', closeTable);
  startRowRole();
  startDivider();
}
