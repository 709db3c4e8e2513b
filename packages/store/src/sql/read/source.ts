import { type Column, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import type { Condition } from '../../filter/conditions';
import type { Field } from '../../filter/filter';
import { BLANK_KINDS, BLANK_TYPE, BLANK_VALUE, Kind, TYPES } from '../kinds';
import type { Schema } from '../schema';

export type Fields = Record<Field, SQLWrapper>;

/** The `from` and `where` of the records that meet some conditions, and what puts them in the order of their ids. */
export interface Selection {
  from: SQL;
  order: SQL;
  /** Whether an index finds the records. */
  isIndexed: boolean;
}

/** Where a layout keeps its records. */
export interface Source {
  fields: Fields;
  select(conditions: Condition[]): Selection;
}

export const listOf = (items: SQLWrapper[]): SQL => sql.join(items, sql`, `);

export const selectList = (fields: Record<string, SQLWrapper>): SQL =>
  listOf(Object.entries(fields).map(([name, field]) => sql`${field} as ${sql.identifier(name)}`));

/** A path is kept only where it says more than the header. */
const pathOf = ({ path, header }: { path: Column; header: Column }): SQL => sql`coalesce(${path}, ${header})`;

export function fieldsOf({ files, tables, columns, rows, cells }: Schema): Fields {
  const types = sql.join(TYPES.map(([kind, type]) => sql` when ${kind} then ${type}`));
  return {
    id: cells.id,
    row: rows.position,
    column: columns.position,
    value: sql`case when ${cells.kind} in ${BLANK_KINDS} then ${BLANK_VALUE} else ${cells.value} end`.inlineParams(),
    type: sql`case ${cells.kind}${types} when ${Kind.Other} then ${cells.type} else ${BLANK_TYPE} end`.inlineParams(),
    c_header: columns.header,
    r_header: rows.header,
    excel_RC: sql`(${columns.letters} || coalesce(cast(${rows.sheetRow} as text), ''))`,
    name: tables.name,
    sheet: tables.sheet,
    f_name: files.name,
    timestamp: sql`coalesce(${cells.timestamp}, ${tables.timestamp})`,
    c_path: pathOf(columns),
    r_path: pathOf(rows),
    f_path: files.path,
    number: cells.number,
  };
}

/** What ties a table's rows and columns to its cells. */
export const cellJoin = ({ columns, rows, cells }: Schema): SQL =>
  sql`${columns.position} between ${rows.firstColumn} and ${rows.lastColumn}
    and ${cells.id} = ${rows.id} + (${columns.position} - ${rows.firstColumn})`;

/** The query behind the `excelparse` view. It calls no function of ours, so that any client can read the view. */
export function viewQuery(schema: Schema): SQL {
  const { files, tables, columns, rows, cells } = schema;
  return sql`select ${selectList(fieldsOf(schema))}
    from ${tables}
    join ${files} on ${files.id} = ${tables.fileId}
    join ${rows} on ${rows.tableId} = ${tables.id}
    join ${columns} on ${columns.tableId} = ${tables.id}
    join ${cells} on ${cellJoin(schema)}`;
}
