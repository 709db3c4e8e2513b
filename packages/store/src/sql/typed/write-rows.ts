import { type Column, shapeTable, Table, unshapeTable, type Warning } from '@eparse/core/internal';
import { combineTables } from '@eparse/serializer';
import { and, eq } from 'drizzle-orm';
import type { Load, Session } from '../driver';
import type { Parameter } from '../values';
import { tables, typedSources } from '../schema';
import { loadNamed, loadObjects } from '../statements';
import { loadTable } from '../tables/load-table';
import { readStoredTables } from '../tables/stored-tables';
import { type ColumnSurvey, fits, listTypes, surveyColumns, textOfCell, toParameter } from './column-values';
import { SOURCE_COLUMNS } from './names';
import { readMembers, readSources, type Shape, type TypedColumn, type TypedSource } from './registry';
import type { TableDesign } from './table-design';

const BATCH_VALUES = 8192;

export type NamedColumn = Pick<Column, 'name' | 'path' | 'type'>;

/** The rows that a spreadsheet's table gives a typed table. */
export interface TypedRows {
  source: Table;
  /** As `combineTables` gives them. Its last columns are the source columns. */
  rows: Table;
  /** Without the source columns. */
  columns: NamedColumn[];
}

export function prepareRows(source: Table, { dataOnly, tidy, keepTotals, withFields }: Shape): TypedRows {
  const rows = combineTables([shapeTable(source, { dataOnly, tidy, keepTotals })], { withFields }).table;
  const columns = rows.columns.slice(0, -SOURCE_COLUMNS.length).map(({ name, path, type }) => ({ name, path, type }));
  return { source, rows, columns };
}

const SHAPES: Shape[] = [
  {},
  { dataOnly: true },
  { tidy: true },
  { dataOnly: true, keepTotals: true },
  { tidy: true, keepTotals: true },
];

export const countRows = ({ rows }: TypedRows): number => rows.height - rows.headerRows;

/** The shape in which a table gives these columns and so many rows, or else the nearest. For rows whose shape is not known. */
export function findShape(table: Table, columns: NamedColumn[], rowCount: number): Shape {
  const names = new Set(columns.map(({ name }) => name));
  const scored = [false, true].flatMap((withFields) =>
    SHAPES.map((shape) => {
      const typed = prepareRows(unshapeTable(table), { ...shape, withFields });
      const shared = typed.columns.filter(({ name }) => names.has(name)).length;
      const otherColumns = typed.columns.length + names.size - 2 * shared;
      return { shape: { ...shape, withFields }, otherColumns, otherRows: Math.abs(countRows(typed) - rowCount) };
    }),
  );
  return scored.sort((a, b) => a.otherColumns - b.otherColumns || a.otherRows - b.otherRows)[0]!.shape;
}

/** The stored table whose rows are in a typed table. */
export async function loadSource(
  session: Session,
  fileId: number,
  { sheet, range }: TypedSource,
): Promise<Table | undefined> {
  const [stored] = await readStoredTables(
    session,
    and(eq(tables.fileId, fileId), eq(tables.sheet, sheet), eq(tables.range, range))!,
  );
  return stored && new Table(await loadTable(session, stored));
}

/** A column that a user has dropped has no place. */
type Places = (TypedColumn | undefined)[];

function* rowValues({ rows }: TypedRows, columns: Places, origin: string[]): Generator<Parameter[]> {
  const reader = rows.reader();
  let batch: Parameter[] = [];
  for (let row = rows.headerRows; row < rows.height; row++) {
    reader.read(row);
    for (const [index, column] of columns.entries()) {
      if (!column) continue;
      const { type, overflow } = column;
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

function rowLoad(name: string, each: TypedRows, columns: Places, file: string): Load {
  const names = columns.flatMap((column) => [column?.sqlName ?? [], column?.overflow ?? []].flat());
  const origin = [file, each.source.sheet, each.source.range];
  return loadNamed(name, [...names, ...SOURCE_COLUMNS], rowValues(each, columns, origin));
}

/** Fills a typed table that was emptied, from the stored tables. */
async function writeAgain(session: Session, design: TableDesign): Promise<void> {
  for (const { fileId, shape } of await readMembers(session, design.name)) {
    for (const source of await readSources(session, design.name, fileId)) {
      const table = await loadSource(session, fileId, source);
      if (!table) continue;
      const each = prepareRows(table, shape);
      const columns = design.find(each.columns.map(({ name }) => name));
      await session.connection.load(rowLoad(design.name, each, columns, table.file ?? ''));
    }
  }
}

/** `typedSources.counts`. */
export const formatCounts = (columns: Places, surveys: ColumnSurvey[]): string =>
  JSON.stringify(columns.flatMap((column, index) => (column ? [[column.sqlName, surveys[index]!.counts]] : [])));

function warnOfMisfits({ sheet, range }: Table, column: TypedColumn, { counts, examples }: ColumnSurvey): Warning[] {
  const misfits = listTypes(counts).filter((type) => !fits(type, column.type));
  if (misfits.length === 0) return [];
  const count = misfits.reduce((sum, type) => sum + counts[type]!, 0);
  const example = JSON.stringify(examples[misfits[0]!]!.slice(0, 40));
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
  const placed = typed.map((each) => {
    const surveys = surveyColumns(each.rows, each.columns.length);
    const names = each.columns.map(({ name }) => name);
    return {
      each,
      surveys,
      columns: design.place(
        names,
        surveys.map(({ counts }) => counts),
      ),
    };
  });
  if (await design.apply()) await writeAgain(session, design);
  for (const { each, columns } of placed)
    await session.connection.load(rowLoad(design.name, each, columns, file.label));
  const sources = placed.map(({ each: { source, columns: own }, columns, surveys }) => ({
    ...{ typedTable: design.name, fileId: file.id, sheet: source.sheet, name: source.name, range: source.range },
    ...{ columns: JSON.stringify(own), counts: formatCounts(columns, surveys) },
  }));
  await session.connection.load(loadObjects(typedSources, sources));
  const misfits = placed.flatMap(({ each, columns, surveys }) =>
    columns.flatMap((column, index) => warnOfMisfits(each.source, column, surveys[index]!)),
  );
  return [...design.warnings, ...misfits];
}
