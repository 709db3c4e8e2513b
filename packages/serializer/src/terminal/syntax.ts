import type { Table, Value } from '@eparse/core';
import type { RecordSyntax, Syntax } from '../formats/syntax';
import { RecordRow } from '../writer/rows';
import { type Fit, Layout } from './layout';
import { printable } from './printable';

/** A longer table is shortened to its two ends. */
const MOST_ROWS = 60;
const END_ROWS = 20;
/** Records that are printed whole are lined up by this many of them, so that none need wait in memory. */
const MEASURED_RECORDS = 1000;

/** The fields of a cell record that a terminal has room for, most useful first. */
const CELL_FIELDS = ['value', 'c_path', 'r_path', 'excel_RC', 'sheet', 'f_name'];
/** A database in Python eparse's layout has no paths. */
const FALLBACKS: Record<string, string> = { c_path: 'c_header', r_path: 'r_header' };

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const leftOutLine = (count: number, noun: string): string =>
  count > 0 ? `… ${counted(count, `more ${noun}`)} (--truncate shows all)\n` : '';

function shortened(header: string[][], first: Value[][], last: Value[][], total: number, fit: Fit): string {
  const layout = new Layout(header, fit);
  for (const values of [...first, ...last]) layout.measure(values);
  const leftOutColumns = layout.fit();
  const lines = (rows: Value[][]): string => rows.map((values) => layout.line(values)).join('');
  const gap = leftOutLine(total - first.length - last.length, 'row');
  return layout.headLines() + lines(first) + gap + lines(last) + leftOutLine(leftOutColumns, 'column');
}

function* tableBody(table: Table, fit: Fit): Generator<string> {
  const header = table.columns.map(({ name, path }) => (path.length > 1 ? path : [name]));
  if (fit.whole) {
    const layout = new Layout(header, fit);
    for (const values of table.eachRow()) layout.measure(values);
    yield layout.headLines();
    for (const values of table.eachRow()) yield layout.line(values);
    return;
  }
  const reader = table.reader();
  const rowsFrom = (row: number, length: number): Value[][] =>
    Array.from({ length }, (_, index) => reader.read(row + index).values());
  const total = table.height - table.headerRows;
  const [first, last] = total > MOST_ROWS ? [END_ROWS, END_ROWS] : [total, 0];
  yield shortened(header, rowsFrom(table.headerRows, first), rowsFrom(table.height - last, last), total, fit);
}

function headingOf(table: Table): string {
  const { name, title, file, sheet, range } = table;
  const size = `${counted(table.height - table.headerRows, 'row')}, ${counted(table.width, 'column')}`;
  const place = `${file === null ? '' : `${file}, `}${sheet}!${range}, ${size}`;
  const hasOwnTitle = title !== null && title.replace(/\s+/g, ' ').trim() !== name;
  return `${printable(name)}  (${printable(place)})\n${hasOwnTitle ? `${printable(title)}\n` : ''}`;
}

function recordList(allFields: readonly string[], fit: Fit, before: () => string): RecordSyntax {
  const isCellRecord = ['value', 'excel_RC', 'c_header'].every((field) => allFields.includes(field));
  const fields = isCellRecord && fit.width !== undefined && !fit.whole ? CELL_FIELDS : allFields;
  const header = fields.map((field) => [field]);
  const row = new RecordRow(fields);
  const valuesOf = (record: object): Value[] => {
    row.read(record);
    const fallback = (field: string): Value =>
      fields === CELL_FIELDS ? ((record as Record<string, Value>)[FALLBACKS[field] ?? field] ?? null) : null;
    return fields.map((field, column) => row.value(column) ?? fallback(field));
  };

  let total = 0;
  let layout: Layout | undefined;
  const waiting: object[] = [];
  const release = (): string => {
    const rows = waiting.splice(0).map(valuesOf);
    const measured = (layout = new Layout(header, fit));
    for (const values of rows) measured.measure(values);
    return before() + measured.headLines() + rows.map((values) => measured.line(values)).join('');
  };
  return {
    head: '',
    record(record) {
      if (layout) return layout.line(valuesOf(record));
      total++;
      waiting.push(record);
      if (fit.whole) return total === MEASURED_RECORDS ? release() : '';
      if (total > MOST_ROWS) waiting.splice(END_ROWS, waiting.length - 2 * END_ROWS);
      return '';
    },
    foot() {
      if (waiting.length === 0) return '';
      if (fit.whole) return release();
      const rows = waiting.map(valuesOf);
      return before() + shortened(header, rows.slice(0, END_ROWS), rows.slice(END_ROWS), total, fit);
    },
  };
}

export function terminalSyntax(fit: Fit): Syntax {
  let count = 0;
  const before = (): string => (count++ === 0 ? '' : '\n');
  return {
    listsApart: true,
    *table(table) {
      yield before() + headingOf(table);
      yield* tableBody(table, fit);
      for (const note of table.notes) yield `${printable(note)}\n`;
    },
    records: (fields) => recordList(fields, fit, before),
    end: () => '',
  };
}
