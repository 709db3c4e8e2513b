import { type Fact, FACT_FIELDS, type Table, type Value } from '@eparse/core/internal';
import type { RecordSyntax, Syntax } from '../formats/syntax';
import { RecordRow } from '../writer/rows';
import { cellList } from './cell-list';
import { ColumnLayout, type Fit } from './column-layout';
import { printable } from './printable';
import { paragraph } from './wrap';

/** A longer table is shortened to its two ends. */
const MAX_ROWS = 60;
const END_ROWS = 20;
/** Records that are printed whole are lined up by this many of them, so that none need wait in memory. */
const MEASURED_RECORDS = 1000;

/** Scripts read the text of a pipe by its columns, so it keeps those that it has always had. */
const FIELDS_NOT_IN_PIPES = ['role', 'title', 'unit', 'hidden'];

/** What is the same for all facts of a table stands once, above them. */
const FIELDS_OF_FACT_LINES = ['row_label', 'column_label', 'period', 'value', 'flag', 'unit', 'scale', 'role', 'cell'];

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const leftOutLine = (count: number, noun: string): string =>
  count > 0 ? `… ${counted(count, `more ${noun}`)} (--truncate shows all)\n` : '';

function shortened(header: string[][], first: Value[][], last: Value[][], total: number, fit: Fit): string {
  const layout = new ColumnLayout(header, fit);
  for (const values of [...first, ...last]) layout.measure(values);
  const leftOutColumns = layout.fit();
  const lines = (rows: Value[][]): string => rows.map((values) => layout.line(values)).join('');
  const gap = leftOutLine(total - first.length - last.length, 'row');
  return layout.headLines() + lines(first) + gap + lines(last) + leftOutLine(leftOutColumns, 'column');
}

function* tableBody(table: Table, fit: Fit): Generator<string> {
  const header = table.columns.map(({ name, path }) => (path.length > 1 ? path : [name]));
  if (fit.whole) {
    const layout = new ColumnLayout(header, fit);
    for (const values of table.eachRow()) layout.measure(values);
    yield layout.headLines();
    for (const values of table.eachRow()) yield layout.line(values);
    return;
  }
  const reader = table.reader();
  const rowsFrom = (row: number, length: number): Value[][] =>
    Array.from({ length }, (_, index) => reader.read(row + index).values());
  const total = table.height - table.headerRows;
  const [first, last] = total > MAX_ROWS ? [END_ROWS, END_ROWS] : [total, 0];
  yield shortened(header, rowsFrom(table.headerRows, first), rowsFrom(table.height - last, last), total, fit);
}

function heading(table: Table, { width }: Fit): string {
  const { name, title, file, sheet, range, unit } = table;
  const size = `${counted(table.height - table.headerRows, 'row')}, ${counted(table.width, 'column')}`;
  const place = `${file === null ? '' : `${file}, `}${sheet}!${range}, ${size}`;
  const lines = [`${name}  (${place})`];
  if (title !== null && title.replace(/\s+/g, ' ').trim() !== name) lines.push(title);
  if (width !== undefined) {
    if (unit !== null) lines.push(`Unit: ${unit}`);
    lines.push(...table.doubts.map(({ message }) => `Doubt: ${message}`));
  }
  return lines.map((line) => paragraph(printable(line), width)).join('');
}

function recordList(allFields: readonly string[], fit: Fit, before: () => string): RecordSyntax {
  const isCellRecord = ['value', 'excel_RC', 'c_header', 'r_header', 'f_name', 'type'].every((field) =>
    allFields.includes(field),
  );
  const isPlainPipe = isCellRecord && fit.width === undefined && !allFields.includes('score');
  const fields = isPlainPipe ? allFields.filter((field) => !FIELDS_NOT_IN_PIPES.includes(field)) : allFields;
  const header = fields.map((field) => [field]);
  const row = new RecordRow(fields);
  const readValues = (record: object): Value[] => {
    row.read(record);
    return fields.map((_, column) => row.value(column));
  };

  let total = 0;
  let layout: ColumnLayout | undefined;
  const waiting: object[] = [];
  const release = (): string => {
    const rows = waiting.splice(0).map(readValues);
    const measured = (layout = new ColumnLayout(header, fit));
    for (const values of rows) measured.measure(values);
    return before() + measured.headLines() + rows.map((values) => measured.line(values)).join('');
  };
  return {
    head: '',
    record(record) {
      if (layout) return layout.line(readValues(record));
      total++;
      waiting.push(record);
      if (fit.whole) return total === MEASURED_RECORDS ? release() : '';
      if (total > MAX_ROWS) waiting.splice(END_ROWS, waiting.length - 2 * END_ROWS);
      return '';
    },
    foot() {
      if (waiting.length === 0) return '';
      if (fit.whole) return release();
      if (isCellRecord && fit.width !== undefined) {
        const gap = leftOutLine(total - waiting.length, 'row');
        return before() + cellList(waiting.slice(0, END_ROWS), gap, waiting.slice(END_ROWS), fit);
      }
      const rows = waiting.map(readValues);
      return before() + shortened(header, rows.slice(0, END_ROWS), rows.slice(END_ROWS), total, fit);
    },
  };
}

function factList(fit: Fit, before: () => string): RecordSyntax {
  let first: Fact | undefined;
  const head = (): string => {
    const { table, file, sheet } = first!;
    return before() + paragraph(printable(`${table}  (${file === null ? '' : `${file}, `}${sheet})`), fit.width);
  };
  const list = recordList(FIELDS_OF_FACT_LINES, fit, head);
  return {
    ...list,
    record(fact) {
      first ??= fact as Fact;
      return list.record(fact);
    },
  };
}

export function terminalSyntax(fit: Fit): Syntax {
  let count = 0;
  const before = (): string => (count++ === 0 ? '' : '\n');
  return {
    listsApart: true,
    *table(table) {
      yield before() + heading(table, fit);
      yield* tableBody(table, fit);
      for (const note of table.notes) yield paragraph(printable(note), fit.width);
    },
    records: (fields) => (fields === FACT_FIELDS ? factList(fit, before) : recordList(fields, fit, before)),
    end: () => '',
  };
}
