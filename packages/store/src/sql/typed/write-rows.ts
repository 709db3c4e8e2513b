import { type Column, shapeTable, type Table, type Warning } from '@eparse/core';
import { combineTables } from '@eparse/serializer';
import { pgTable, text } from 'drizzle-orm/pg-core';
import type { SaveOptions } from '../../store';
import type { Load, Parameter, Session } from '../driver';
import { typedSources } from '../schema';
import { loadObjects } from '../statements';
import { type ColumnSurvey, fits, surveyColumns, textOfCell, toParameter } from './column-values';
import { SOURCE_COLUMNS } from './names';
import type { TypedColumn } from './registry';
import type { TableDesign } from './table-design';

const BATCH_VALUES = 8192;

/** The rows that a spreadsheet's table gives a typed table. */
export interface TypedRows {
  source: Table;
  /** As `combineTables` gives them. Its last columns are the source columns. */
  rows: Table;
  /** Without the source columns. */
  columns: Column[];
}

export function prepareRows(source: Table, { dataOnly, tidy, keepTotals, withFields }: SaveOptions): TypedRows {
  const rows = combineTables([shapeTable(source, { dataOnly, tidy, keepTotals })], { withFields }).table;
  const columns = rows.columns.slice(0, -SOURCE_COLUMNS.length);
  return { source, rows, columns };
}

function* rowValues({ rows }: TypedRows, columns: TypedColumn[], origin: string[]): Generator<Parameter[]> {
  const reader = rows.reader();
  let batch: Parameter[] = [];
  for (let row = rows.headerRows; row < rows.height; row++) {
    reader.read(row);
    for (const [index, { type, overflow }] of columns.entries()) {
      const value = toParameter(reader, index, type);
      batch.push(value ?? null);
      if (overflow !== undefined) batch.push(value === undefined ? textOfCell(reader, index) : null);
    }
    batch.push(...origin);
    if (batch.length < BATCH_VALUES) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

function rowLoad(name: string, each: TypedRows, columns: TypedColumn[], file: string): Load {
  const names = columns.flatMap(({ sqlName, overflow }) => (overflow === undefined ? sqlName : [sqlName, overflow]));
  const keyed = [...names, ...SOURCE_COLUMNS].map((column, index) => [`column${index}`, text(column)] as const);
  const table = pgTable(name, Object.fromEntries(keyed));
  const origin = [file, each.source.sheet, each.source.range];
  return { table, columns: keyed.map(([key]) => table[key]!), batches: rowValues(each, columns, origin) };
}

function warnOfMisfits({ sheet, range }: Table, column: TypedColumn, { found }: ColumnSurvey): Warning[] {
  const misfits = [...found].filter(([type]) => !fits(type, column.type)).map(([, values]) => values);
  if (misfits.length === 0) return [];
  const count = misfits.reduce((sum, values) => sum + values.count, 0);
  const example = JSON.stringify(misfits[0]!.example.slice(0, 40));
  const subject = count === 1 ? `the value ${example} does` : `${count} values, such as ${example}, do`;
  const type = column.type === 'double precision' ? 'number' : column.type;
  const message = `${sheet}!${range}: ${subject} not fit the ${type} column ${JSON.stringify(column.sqlName)}, and went into ${JSON.stringify(column.overflow)}.`;
  return [{ code: 'value-does-not-fit', message }];
}

/** Adds the rows of a file's tables, and the columns that they need. `file.label` fills `source_file`. */
export async function writeRows(
  session: Session,
  design: TableDesign,
  file: { id: number; label: string },
  typed: TypedRows[],
): Promise<Warning[]> {
  if (typed.length === 0) return [];
  const placed = typed.map((each) => {
    const surveys = surveyColumns(each.rows, each.columns.length);
    const names = each.columns.map(({ name }) => name);
    return { each, surveys, columns: design.place(names, surveys) };
  });
  await design.apply();
  for (const { each, columns } of placed)
    await session.connection.load(rowLoad(design.name, each, columns, file.label));
  const sources = typed.map(({ source: { sheet, name, range }, columns }) => ({
    ...{ typedTable: design.name, fileId: file.id, sheet, name, range },
    columns: JSON.stringify(columns),
  }));
  await session.connection.load(loadObjects(typedSources, sources));
  return placed.flatMap(({ each, columns, surveys }) =>
    columns.flatMap((column, index) => warnOfMisfits(each.source, column, surveys[index]!)),
  );
}
