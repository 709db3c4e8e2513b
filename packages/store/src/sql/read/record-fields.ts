// How the tables of the schema give a cell record. The view and the store's own queries share this.
import { and, between, type Column, eq, type SQL, sql } from 'drizzle-orm';
import type { SqlDialect } from '../driver';
import { BLANK_KINDS, BLANK_TYPE, BLANK_VALUE, Kind, TYPES } from '../kinds';
import { cells, columns, files, rows, tables } from '../schema';
import { type Fields, NULL_NUMBER, NULL_TEXT } from './source';

/** SQLite gives an expression no type unless it is cast, and would then never find `value = 2024`. */
export const asText = (expression: SQL): SQL => sql`cast(${expression} as text)`.inlineParams();

const fullPath = ({ path, header }: { path: Column; header: Column }): SQL => asText(sql`coalesce(${path}, ${header})`);

const TYPE_CASES = sql.join(TYPES.map(([kind, type]) => sql` when ${kind} then ${type}`));
const TYPE = sql`case case when ${cells.kind} = ${Kind.Number} and ${cells.value} is null then ${Kind.Integer} else ${cells.kind} end
  ${TYPE_CASES} when ${Kind.Other} then ${cells.type} else ${BLANK_TYPE} end`;

const ADDRESS = sql`${columns.letters} || coalesce(cast(${rows.sheetRow} as text), '')`;

/** `filledCellRole` of `@eparse/core`, in SQL. */
const FILLED_ROLE_CASES = sql`when ${rows.role} = 'header' then 'header'
  when ${rows.role} = 'section' or ${columns.role} = 'label' then 'label'
  when ${rows.role} = 'blank' or ${columns.role} = 'blank' then 'blank'
  when ${rows.role} <> 'data' then ${rows.role}
  when ${columns.role} = 'total' then 'cross-total'
  else 'data'`;

const ROLE = sql`case
  when ${rows.role} is null then ${cells.role}
  when ${cells.kind} in ${[...BLANK_KINDS, Kind.Spaces]} then 'blank'
  ${FILLED_ROLE_CASES} end`;

/** A placeholder is a fact with a role even where the corner rule makes its record blank. */
export const FACT_ROLE = asText(sql`case when ${rows.role} is null then ${cells.role} ${FILLED_ROLE_CASES} end`);

const VALUE = sql`case ${cells.kind}
  when ${Kind.Number} then coalesce(${cells.value}, cast(cast(${cells.number} as bigint) as text))
  when ${Kind.Text} then ${cells.value}
  ${sql.join(BLANK_KINDS.map((kind) => sql` when ${kind} then ${BLANK_VALUE}`))}
  when ${Kind.Decimal} then cast(${cells.number} as text)
  when ${Kind.Day} then ${cells.value} || ' 00:00:00'
  when ${Kind.False} then 'False'
  when ${Kind.True} then 'True'
  else ${cells.value} end`;

/** A cell has a unit of its own where the others would be wrong. An empty one says that it has none. */
const UNIT = sql`case
  when ${cells.unit} is not null then nullif(${cells.unit}, '')
  when ${rows.role} is null then null
  when ${cells.kind} in ${[...BLANK_KINDS, Kind.Spaces]} then null
  when ${rows.role} not in ('data', 'detail', 'total') or ${columns.role} not in ('data', 'total') then null
  when ${columns.type} in ('number', 'mixed') then coalesce(${columns.unit}, ${rows.unit}, ${tables.unit})
  else ${columns.unit} end`;

export const RECORD_FIELDS = {
  id: cells.id,
  row: rows.position,
  column: columns.position,
  value: asText(VALUE),
  type: asText(TYPE),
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
  hidden: sql`coalesce(${tables.hidden}, ${rows.hidden}, ${columns.hidden}, 0)`,
} satisfies Fields;

const FIELDS_1_1: Fields = { ...RECORD_FIELDS, hidden: NULL_NUMBER };

/** The record's fields in a database that is still at an older schema. */
export const OLDER_FIELDS: Partial<Record<string, Fields>> = {
  '1.0': { ...FIELDS_1_1, excel_RC: asText(ADDRESS), role: NULL_TEXT, title: NULL_TEXT, unit: NULL_TEXT },
  '1.1': FIELDS_1_1,
};

const USUAL_TABLE_ROWS = 10;

/** The join condition of a table and its rows. The sign keeps the engine from making an index of its own for it. */
export const isRowOfTable = ({ isInRange }: SqlDialect): SQL =>
  isInRange
    ? and(eq(tables.id, sql`+${rows.tableId}`), isInRange(rows.id, tables.id, tables.lastId, USUAL_TABLE_ROWS))!
    : eq(rows.tableId, tables.id);

/** The join condition that finds the cell of a row and a column. */
export const CELL_OF_ROW_AND_COLUMN = and(
  between(columns.position, rows.firstColumn, rows.lastColumn),
  eq(cells.id, sql`${rows.id} + (${columns.position} - ${rows.firstColumn})`),
)!;
