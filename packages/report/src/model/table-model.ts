import type { Table, TableRule } from '@eparse/core';
import type { Axis } from './axis';
import { cleanForm } from './clean-form';
import { clipText, clipValue } from './clip';
import { commandFor, needsRule } from './command';
import type { Frame } from './frame';
import type { PageSettings, TableExtent, TableModel } from './types';

/** Those of a table's `count` rows or columns that an axis draws. */
function drawnIndexes(count: number, toSheet: (index: number) => number, axis: Axis): number[] {
  const drawn: number[] = [];
  for (let index = 0; index < count; index++) if (axis.findSlot(toSheet(index)) !== undefined) drawn.push(index);
  return drawn;
}

/** The paths, roles and units of what is drawn. */
function describeLines(table: Table, frame: Frame): Pick<TableModel, 'rows' | 'columns' | 'unitLists'> {
  const [down, across] = table.data.transposed ? [frame.columns, frame.rows] : [frame.rows, frame.columns];
  const drawnColumns = drawnIndexes(table.width, (column) => table.sheetColumn(column), across);
  const columns: TableModel['columns'] = {};
  drawnColumns.forEach((column, unit) => {
    const { path, role, reason } = table.data.columns[column]!;
    columns[table.sheetColumn(column)] = { path: path.map(clipText), role, reason: reason ?? undefined, unit };
  });

  const rows: TableModel['rows'] = {};
  const unitLists: TableModel['unitLists'] = [];
  const listNumbers = new Map<string, number>();
  for (const row of drawnIndexes(table.height, (row) => table.sheetRow(row), down)) {
    const units = drawnColumns.map((column) => table.cellUnit(row, column));
    const key = JSON.stringify(units);
    if (!listNumbers.has(key)) listNumbers.set(key, unitLists.push(units) - 1);
    const path = table.rowPath(row - table.headerRows).map(clipText);
    const isHeader = row < table.headerRows || undefined;
    const reason = table.data.rows.reasons[row];
    rows[table.sheetRow(row)] = { path, role: table.rowRole(row), reason, isHeader, units: listNumbers.get(key)! };
  }
  return { rows, columns, unitLists };
}

interface Origin {
  /** The entry of a rule that gave the table. */
  entry?: TableRule;
  isByRule?: boolean;
  extent?: TableExtent;
}

export function tableModel(table: Table, frame: Frame, settings: PageSettings, origin: Origin): TableModel {
  const { entry, isByRule = needsRule(entry), extent = table.data.found } = origin;
  const { title, unit, confidence, doubts, data } = table;
  return {
    ...extent,
    name: clipText(table.name),
    title: title && clipText(title),
    notes: table.notes.map(clipText),
    fields: Object.fromEntries(Object.entries(table.fields).map(([name, value]) => [clipText(name), clipValue(value)])),
    unit,
    confidence,
    doubts,
    captions: data.captions.map(({ role, address }) => ({ role, address })),
    transposed: data.transposed,
    columnNames: table.columns.map(({ name }) => clipText(name)),
    command: commandFor(table, settings, extent, isByRule),
    isByRule,
    tableRule: entry,
    clean: cleanForm(table, 'asFound'),
    ...describeLines(table, frame),
  };
}
