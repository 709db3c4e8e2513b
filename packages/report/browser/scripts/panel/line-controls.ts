// The controls for the open table's row and column that have the grid's cursor.
import type { ColumnRole, RowRole } from '@eparse/core';
import type { Position } from '@eparse/workbook';
import { lineName, type RowEdit, setColumnRole, setRowRole } from '../../corrections/edits';
import type { ColumnMeaning, RowMeaning } from '../../../src/model/types';
import { changeTable, correct } from '../corrections';
import { input, onChange, part, setField } from '../dom';
import { notify } from '../notice';
import { currentRoute, sheetAt } from '../route';
import { describeRole } from '../words';

/** `line` is its place in the sheet, and `name` says that place: `row 8`. */
type Line<Meaning> = Meaning & { line: number; name: string };

let cursor: Position | undefined;

/** Neither is given outside the open table. A header row has no role to set. */
function findLines(): { row?: Line<RowMeaning>; column?: Line<ColumnMeaning> } {
  const route = currentRoute();
  const table = sheetAt(route)?.tables[route.table ?? -1];
  if (!table || !cursor) return {};
  const { transposed } = table;
  const [down, across] = transposed ? [cursor.column, cursor.row] : [cursor.row, cursor.column];
  const [row, column] = [table.rows[down], table.columns[across]];
  if (!row || !column) return {};
  return {
    row: row.isHeader ? undefined : { ...row, line: down, name: lineName(down, transposed) },
    column: { ...column, line: across, name: lineName(across, !transposed) },
  };
}

/** The label that an alias is for: the row's own, or in the header the column's. */
function findLabel(): string | undefined {
  const { row, column } = findLines();
  return (row ?? column)?.path.at(-1);
}

function showRole(id: string, line: Line<RowMeaning | ColumnMeaning> | undefined): void {
  input(id).disabled = !line;
  input(id).value = line?.role ?? '';
  part(`${id}-reason`).textContent = line?.reason ? describeRole(line) : '';
}

export function showLines(position = cursor): void {
  cursor = position;
  const [{ row, column }, label] = [findLines(), findLabel()];
  showRole('row-role', row);
  showRole('column-role', column);
  input('alias').disabled = label === undefined;
  const aliases = new Map(
    label === undefined ? [] : Object.entries(sheetAt(currentRoute())!.ruleWith([]).aliases ?? {}),
  );
  setField('alias', aliases.get(label!), label);
}

function markRow({ line, name }: Line<object>, role: RowRole, byLabel = false): void {
  function offerAll({ shared }: RowEdit): void {
    if (!shared) return;
    const label = `Mark all ${shared.count} rows labelled “${shared.label}”`;
    notify(`Only ${name} was marked.`, { label, action: () => markRow({ line, name }, role, true) });
  }
  correct((sheet, index) => setRowRole(sheet, index, { line, role, byLabel }), { onDone: offerAll });
}

export function toggleTotal(): void {
  const { row } = findLines();
  if (row) markRow(row, row.role === 'total' ? 'data' : 'total');
}

export function startLineControls(): void {
  onChange('row-role', (role) => markRow(findLines().row!, role as RowRole));
  onChange('column-role', (role) => {
    const { line } = findLines().column!;
    correct((sheet, index) => setColumnRole(sheet, index, line, role as ColumnRole));
  });
  onChange('alias', (name) => {
    const route = currentRoute();
    const { change } = sheetAt(route)!.plans[route.table!]!;
    changeTable({ aliases: { ...change?.aliases, [input('alias').placeholder]: name.trim() } });
  });
}
