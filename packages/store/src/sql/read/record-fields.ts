// How the tables of the schema give a cell record. The view and the store's own queries share this.
import { and, between, type Column, eq, type SQL, sql } from 'drizzle-orm';
import { BLANK_KINDS, BLANK_TYPE, BLANK_VALUE, Kind, TYPES } from '../kinds';
import { cells, columns, files, MAX_ROW_CELLS, rows, tables } from '../schema';
import { select } from '../statements';
import { type Fields, NULL_TEXT } from './source';

/** SQLite gives an expression no type unless it is cast, and would then never find `value = 2024`. */
const asText = (expression: SQL): SQL => sql`cast(${expression} as text)`.inlineParams();

const fullPath = ({ path, header }: { path: Column; header: Column }): SQL => asText(sql`coalesce(${path}, ${header})`);

const TYPE_CASES = sql.join(TYPES.map(([kind, type]) => sql` when ${kind} then ${type}`));
const ADDRESS = sql`${columns.letters} || coalesce(cast(${rows.sheetRow} as text), '')`;

/** `filledCellRole` of `@eparse/core`, in SQL. */
const ROLE = sql`case
  when ${rows.role} is null then ${cells.role}
  when ${cells.kind} in ${[...BLANK_KINDS, Kind.Spaces]} then 'blank'
  when ${rows.role} = 'header' then 'header'
  when ${rows.role} = 'section' or ${columns.role} = 'label' then 'label'
  when ${rows.role} = 'blank' or ${columns.role} = 'blank' then 'blank'
  when ${rows.role} = 'total' then 'total'
  when ${columns.role} = 'total' then 'cross-total'
  else 'data' end`;

/** `Table.cellUnit` of `@eparse/core`, in SQL. */
const UNIT = sql`case
  when ${rows.role} is null then ${cells.unit}
  when ${cells.kind} in ${[...BLANK_KINDS, Kind.Spaces]} then null
  when ${rows.role} not in ('data', 'total') or ${columns.role} not in ('data', 'total') then null
  when ${columns.type} in ('number', 'mixed') then coalesce(${columns.unit}, ${rows.unit}, ${tables.unit})
  else ${columns.unit} end`;

export const RECORD_FIELDS = {
  id: cells.id,
  row: rows.position,
  column: columns.position,
  value: asText(sql`case when ${cells.kind} in ${BLANK_KINDS} then ${BLANK_VALUE} else ${cells.value} end`),
  type: asText(sql`case ${cells.kind}${TYPE_CASES} when ${Kind.Other} then ${cells.type} else ${BLANK_TYPE} end`),
  c_header: columns.header,
  r_header: rows.header,
  excel_RC: asText(sql`coalesce(${rows.letters}, '') || ${ADDRESS}`),
  name: tables.name,
  sheet: tables.sheet,
  f_name: files.name,
  timestamp: sql`coalesce(${cells.timestamp}, ${tables.timestamp})`,
  c_path: fullPath(columns),
  r_path: fullPath(rows),
  f_path: files.path,
  number: cells.number,
  role: asText(ROLE),
  title: asText(sql`case when ${tables.savedUnder} is not null then ${tables.title} end`),
  unit: asText(UNIT),
} satisfies Fields;

/** The record's fields in a database that is still at schema 1.0. */
export const RECORD_FIELDS_1_0: Fields = {
  ...RECORD_FIELDS,
  ...{ excel_RC: asText(ADDRESS), role: NULL_TEXT, title: NULL_TEXT, unit: NULL_TEXT },
};

/** The join condition that finds the cell of a row and a column. */
export const CELL_OF_ROW_AND_COLUMN = and(
  between(columns.position, rows.firstColumn, rows.lastColumn),
  eq(cells.id, sql`${rows.id} + (${columns.position} - ${rows.firstColumn})`),
)!;

/**
 * The query behind the `excelparse` view. It calls no function of ours, so that any client can read the view.
 * @internal
 */
export function currentViewQuery(): SQL {
  // This condition is redundant, but lets an engine find a cell's row by index, as for `where id = 7`.
  const rowOfCell = between(rows.id, sql`${cells.id} - ${sql.raw(String(MAX_ROW_CELLS - 1))}`, cells.id);
  return select(RECORD_FIELDS)
    .from(tables)
    .innerJoin(files, eq(files.id, tables.fileId))
    .innerJoin(rows, eq(rows.tableId, tables.id))
    .innerJoin(columns, eq(columns.tableId, tables.id))
    .innerJoin(cells, and(CELL_OF_ROW_AND_COLUMN, rowOfCell))
    .getSQL()
    .inlineParams();
}
