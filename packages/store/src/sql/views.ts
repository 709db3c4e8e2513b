// The two views. They call no function of ours, so that any client can read them.
import { and, between, eq, getTableColumns, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';
import type { Session, SqlDialect } from './driver';
import { DAY_OF_ROW, MAX_ROW_CELLS } from './kinds';
import { asText, CELL_OF_ROW_AND_COLUMN, FACT_ROLE, isRowOfTable, RECORD_FIELDS } from './read/record-fields';
import { selectList } from './read/source';
import { cells, columns, factGroups, fieldFacts, files, rows, tables } from './schema';
import { FILE_LABEL } from './tables/stored-tables';

/**
 * How many rows the planner is to expect in a group: fewer than in a table, so that a plan which knows the group reads
 * only those. With the lowest, a list's rows are tested once, and not once for each column.
 */
const GROUP_ROWS = { usual: 5, list: 1 };

const FROM_TABLES = sql`from ${tables} join ${files} on ${eq(files.id, tables.fileId)}`;

/** The last condition is redundant, but lets an engine find a cell's row by index, as for `where id = 7`. */
const fromCells = (rowOfTable: SQL): SQL => sql`${FROM_TABLES}
  join ${rows} on ${rowOfTable}
  join ${columns} on ${eq(columns.tableId, tables.id)}
  join ${cells} on ${CELL_OF_ROW_AND_COLUMN}
    and ${between(rows.id, sql`${cells.id} - ${MAX_ROW_CELLS - 1}`, cells.id)}`;

/**
 * A cell leads to its group by the first condition. The others lead from a group to its cells, as for
 * `where period = '2024'`. No plan must pair all of a table's rows with all of its groups.
 */
function fromFactCells(dialect: SqlDialect, groupRows: number): SQL {
  const { isKey, isInRange } = dialect;
  const { firstRow, lastRow } = factGroups;
  const groupOfCell = and(
    eq(factGroups.id, sql`${tables.id} + ${cells.factGroup}`),
    (isKey ?? eq)(tables.id, factGroups.tableId),
    between(factGroups.id, tables.id, tables.lastId),
    isInRange?.(rows.id, firstRow, lastRow, groupRows) ?? between(rows.id, firstRow, lastRow),
    between(columns.position, factGroups.firstColumn, factGroups.lastColumn),
  );
  const rowOfTable = isKey
    ? and(isKey(tables.id, rows.tableId), between(rows.id, tables.id, tables.lastId))!
    : isRowOfTable(dialect);
  return sql`${fromCells(rowOfTable)} join ${factGroups} on ${groupOfCell}`;
}

const castTo = (type: string, value: SQLWrapper): SQL => sql`cast(${value} as ${sql.raw(type)})`;

const isSet = (mark: SQLWrapper): SQL => castTo('boolean', sql`${mark} = 1`);

const toText = (query: SQL): string => new PgDialect().sqlToQuery(query.inlineParams()).sql;

/** The query behind `excelparse`. */
export function recordsViewQuery(dialect: SqlDialect): string {
  const timestamp = castTo(dialect.types?.timestamp ?? 'timestamp', RECORD_FIELDS.timestamp);
  return toText(
    sql`select ${selectList({ ...RECORD_FIELDS, timestamp, hidden: isSet(RECORD_FIELDS.hidden) })} ${fromCells(isRowOfTable(dialect))}`,
  );
}

type FactFields = Record<'rowLabel' | 'columnLabel' | 'value' | 'role' | 'cell' | 'hidden', SQLWrapper> &
  Record<'period' | 'periodStart' | 'periodEnd' | 'flag' | 'unit' | 'scale', SQLWrapper>;

function selectFacts({ types }: SqlDialect, own: FactFields): SQL {
  // An engine that keeps timestamps as text does so with dates too.
  const dateType = types?.timestamp === 'text' ? 'text' : (types?.date ?? 'date');
  const { period, periodStart, periodEnd, flag, unit, scale } = own;
  return sql`select ${selectList({
    ...{ row_label: own.rowLabel, column_label: own.columnLabel, period },
    ...{ period_start: castTo(dateType, periodStart), period_end: castTo(dateType, periodEnd) },
    ...{ value: own.value, flag, unit, scale, role: own.role, title: tables.title, table: tables.name },
    ...{ file: asText(sql`nullif(${FILE_LABEL}, '')`), sheet: tables.sheet, cell: own.cell, hidden: isSet(own.hidden) },
  })}`;
}

function factsViewQuery(dialect: SqlDialect): string {
  const labelOf = ({ label, path, header }: typeof rows | typeof columns): SQL =>
    asText(sql`coalesce(${label}, ${path}, ${header})`);
  const ofCell = {
    ...{ ...getTableColumns(factGroups), rowLabel: labelOf(rows), columnLabel: labelOf(columns), value: cells.number },
    ...{ role: FACT_ROLE, cell: RECORD_FIELDS.excel_RC, hidden: RECORD_FIELDS.hidden },
  };
  // Only a filter on this may use the partial index. A scan of that would read the cells in no order.
  const ofGroup = { ...ofCell, rowLabel: asText(sql`case when ${rows.grouped} = 1 then ${labelOf(rows)} end`) };
  const ofList = { ...ofCell, period: rows.day, periodStart: rows.day, periodEnd: rows.day };
  const ofField = {
    ...getTableColumns(fieldFacts),
    role: asText(sql`'field'`),
    hidden: sql`coalesce(${fieldFacts.hidden}, 0)`,
  };
  // A filter reaches each part of a union as it is, and so can use an index, which it could not through a `case`.
  // The length spares a list's rows from being read for a period that is no day.
  return toText(sql`${selectFacts(dialect, ofGroup)} ${fromFactCells(dialect, GROUP_ROWS.usual)}
      where ${rows.grouped} = 1 and (${factGroups.period} = ${DAY_OF_ROW}) is not true
    union all ${selectFacts(dialect, ofList)} ${fromFactCells(dialect, GROUP_ROWS.list)}
      where ${factGroups.period} = ${DAY_OF_ROW} and length(${rows.day}) = ${'2024-12-31'.length}
      and ${between(rows.day, factGroups.periodStart, factGroups.periodEnd)}
    union all ${selectFacts(dialect, ofField)} ${FROM_TABLES} join ${fieldFacts} on ${eq(fieldFacts.tableId, tables.id)}`);
}

/** Makes the view `facts`. Where a user's own table or view has that name, it is called `eparse_facts`. */
export async function createFactsView(session: Session): Promise<void> {
  const name = (await session.columnsOf(session, 'facts')).length > 0 ? 'eparse_facts' : 'facts';
  await session.connection.run(sql.raw(`create view ${name} as ${factsViewQuery(session.dialect)}`));
}
