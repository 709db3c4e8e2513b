import type { ReadOptions, Table } from '@eparse/core';
import { parseArea } from '@eparse/workbook';
import { Axis } from './axis';
import { clipText, clipValue } from './clip';
import { commandFor } from './command';
import { boxOf, type Frame } from './frame';
import type { CleanForm, TableLines, TableModel } from './model';

function cleanForm(table: Table): CleanForm {
  const rows = Axis.ends(table.height - table.headerRows, 40, 10).slots;
  const columns = Axis.ends(table.width, 40, 10).slots;
  const reader = table.reader();
  return {
    columns: columns.map((slot) => {
      if (typeof slot !== 'number') return slot;
      const { name, type } = table.columns[slot]!;
      return { name: clipText(name), type };
    }),
    rows: rows.map((row) => {
      if (typeof row !== 'number') return row;
      reader.read(table.headerRows + row);
      return columns.map((column) => (typeof column === 'number' ? clipValue(reader.value(column)) : null));
    }),
  };
}

/** Of a table's `count` rows or columns, those that are drawn. The first `headers` of them label the others. */
function linesOf(
  count: number,
  headers: number,
  slotOf: (index: number) => number | undefined,
  pathOf: (index: number) => string[],
): TableLines {
  const lines: TableLines = { paths: {}, headers: [] };
  for (let index = 0; index < count; index++) {
    const slot = slotOf(index);
    if (slot === undefined) continue;
    lines.paths[slot] = pathOf(index).map(clipText);
    if (index < headers) lines.headers.push(slot);
  }
  return lines;
}

function captionsOf({ data }: Table, { rows, columns }: Frame): TableModel['captions'] {
  return data.captions.flatMap(({ role, address }) => {
    const { top, left } = parseArea(address)!;
    const [row, column] = [rows.slotOf(top), columns.slotOf(left)];
    return row === undefined || column === undefined ? [] : [{ role, row, column }];
  });
}

export function tableModel(table: Table, frame: Frame, read: ReadOptions): TableModel {
  const { range, title, height, width, headerRows, headerColumns } = table;
  return {
    name: clipText(table.name),
    range,
    title: title && clipText(title),
    notes: table.notes.map(clipText),
    size: { rows: height - headerRows, columns: width, headerRows, labelColumns: headerColumns },
    columnNames: table.columns.map(({ name }) => clipText(name)),
    command: commandFor(table, read),
    clean: cleanForm(table),
    box: boxOf(frame, parseArea(range)!),
    rows: linesOf(
      height,
      headerRows,
      (row) => frame.rows.slotOf(table.sheetRow(row)),
      (row) => table.rowPath(row - headerRows),
    ),
    columns: linesOf(
      width,
      headerColumns,
      (column) => frame.columns.slotOf(table.sheetColumn(column)),
      (column) => table.columns[column]!.path,
    ),
    captions: captionsOf(table, frame),
  };
}
