// The open table: its facts, and the controls that correct it as a whole.
import type { EditableSheet } from '../../corrections/editable-sheet';
import { changeTable, removeTable, resetTable } from '../corrections';
import { input, onChange, onClick, part, setField } from '../dom';
import { currentRoute, goTo, type Route, sheetAt } from '../route';
import { startDivider } from './divider';
import { showDoubts } from './doubt-list';
import { showForm, startFormView } from './form-view';
import { showLines, startLineControls } from './line-controls';

function describeOrigin(sheet: EditableSheet, index: number): string {
  const plan = sheet.plans[index]!;
  const found = sheet.foundTable(plan);
  if (!found) return 'added';
  if (plan.change) return plan.range === found.range ? 'corrected' : `corrected from ${found.range}`;
  return found.tableRule ? 'given by a rule' : `confidence ${found.confidence.toFixed(2)}`;
}

/** Shows the route's table, or hides the panel if the route has none. */
export function showTable(route: Route): void {
  const [sheet, index] = [sheetAt(route), route.table ?? -1];
  const plan = sheet?.plans[index];
  part('table').hidden = part('divider').hidden = !plan;
  void showForm();
  if (!sheet || !plan) return;
  const table = sheet.tables[index]!;
  part('table-number').textContent = String(index + 1);
  part('table-name').textContent = part('table-name').title = table.name;
  part('table-facts').textContent = describeOrigin(sheet, index);
  setField('range', table.range);
  setField('header-rows', table.headerRows);
  setField('label-columns', table.headerColumns);
  setField('name', plan.change?.name, table.name);
  setField('unit', sheet.given(plan, 'unit'), table.unit ?? 'as found');
  setField('period', sheet.given(plan, 'period'), 'as found');
  input('transpose').checked = table.transposed;
  input('restore').disabled = !plan.change || plan.found === undefined;
  showLines();
  showDoubts(sheet, index);
}

export function closeTable(): void {
  const { file, sheet, table } = currentRoute();
  if (table !== undefined) goTo({ file, sheet });
}

function onCount(id: string, count: 'headerRows' | 'headerColumns'): void {
  const field = input(id);
  field.addEventListener('input', () => {
    if (Number.isInteger(field.valueAsNumber) && field.valueAsNumber >= 0)
      changeTable({ [count]: field.valueAsNumber });
  });
  // A field that was left without a count shows the table's again.
  field.addEventListener('blur', () => (field.value = field.defaultValue));
}

export function startPanel(): void {
  for (const key of ['range', 'name', 'unit', 'period']) onChange(key, (text) => changeTable({ [key]: text.trim() }));
  onChange('transpose', () => changeTable({ transpose: input('transpose').checked }));
  onCount('header-rows', 'headerRows');
  onCount('label-columns', 'headerColumns');
  onClick('restore', resetTable);
  onClick('remove', removeTable);
  onClick('close', closeTable);
  startLineControls();
  startFormView();
  startDivider();
}
