// The two views. They call no function of ours, so that any client can read them. In `facts`, groups and tables are
// joined from the left where they can be, so that a query which asks nothing of them does not read them.
import { and, between, eq, getTableColumns, isNotNull, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { alias, PgDialect } from 'drizzle-orm/pg-core';
import type { Session, SqlDialect } from './driver';
import { MAX_ROW_CELLS, PERIODS_OF_ROWS } from './kinds';
import { asText, CELL_OF_ROW_AND_COLUMN, FACT_ROLE, isRowOfTable, RECORD_FIELDS } from './read/record-fields';
import { cells, columns, factGroups, fieldFacts, files, rows, tables } from './schema';
import { selectList } from './statements';

/**
 * How many rows the planner is to expect in a group: fewer than in a table, so that a plan which knows the group reads
 * only those. With the lowest, a list's rows are tested once, and not once for each column.
 */
const GROUP_ROWS = { usual: 5, list: 1 };

const DAY_LENGTH = '2024-12-31'.length;

const castTo = (type: string, value: SQLWrapper): SQL => sql`cast(${value} as ${sql.raw(type)})`;

const isSet = (mark: SQLWrapper): SQL => castTo('boolean', sql`${mark} = 1`);

const toText = (query: SQL): string => new PgDialect().sqlToQuery(query.inlineParams()).sql;

/** The query behind `excelparse`. Its last condition is redundant, but finds a cell's row by index, as for `id = 7`. */
export function recordsViewQuery(dialect: SqlDialect): string {
  const timestamp = castTo(dialect.types?.timestamp ?? 'timestamp', RECORD_FIELDS.timestamp);
  return toText(sql`select ${selectList({ ...RECORD_FIELDS, timestamp, hidden: isSet(RECORD_FIELDS.hidden) })}
    from ${tables} join ${files} on ${eq(files.id, tables.fileId)} join ${rows} on ${isRowOfTable(dialect)}
    join ${columns} on ${eq(columns.tableId, tables.id)} join ${cells} on ${CELL_OF_ROW_AND_COLUMN}
    and ${between(rows.id, sql`${cells.id} - ${MAX_ROW_CELLS - 1}`, cells.id)}`);
}

type FactFields = Record<'rowLabel' | 'columnLabel' | 'value' | 'role' | 'cell' | 'hidden', SQLWrapper> &
  Record<'period' | 'periodStart' | 'periodEnd' | 'flag' | 'unit' | 'scale', SQLWrapper>;

function selectFacts({ types }: SqlDialect, own: FactFields): SQL {
  // An engine that keeps timestamps as text does so with dates too. A filter may reach the cast before a join has left
  // out the leading groups, whose bounds are no days.
  const toDate = (day: SQLWrapper): SQLWrapper =>
    types?.timestamp === 'text'
      ? day
      : castTo(types?.date ?? 'date', sql`case when ${own.period} <> ${PERIODS_OF_ROWS} then ${day} end`);
  const { period, periodStart, periodEnd, flag, unit, scale } = own;
  return sql`select ${selectList({
    ...{ row_label: own.rowLabel, column_label: own.columnLabel, period },
    ...{ period_start: toDate(periodStart), period_end: toDate(periodEnd) },
    ...{ value: own.value, flag, unit, scale, role: own.role, title: tables.title, table: tables.name },
    ...{ file: tables.file, sheet: tables.sheet, cell: own.cell, hidden: isSet(own.hidden) },
  })}`;
}

const labelOf = ({ label, path, header }: typeof rows | typeof columns): SQL =>
  asText(sql`coalesce(${label}, ${path}, ${header})`);

const CELL_FACTS: FactFields = {
  ...{ ...getTableColumns(factGroups), rowLabel: labelOf(rows), columnLabel: labelOf(columns), value: cells.number },
  ...{ role: FACT_ROLE, cell: RECORD_FIELDS.excel_RC, hidden: RECORD_FIELDS.hidden },
};

/** An engine that keeps rows in the order of their keys goes from a column to its rows by way of their table. */
function fromCells(dialect: SqlDialect): SQL {
  const [ofRows, tableId] = dialect.isInRange
    ? [sql`${tables} join ${rows} on ${isRowOfTable(dialect)}`, tables.id]
    : [sql`${rows} left join ${tables} on ${eq(tables.id, rows.tableId)}`, rows.tableId];
  return sql`from ${ofRows} join ${columns} on ${eq(columns.tableId, tableId)} join ${cells} on ${CELL_OF_ROW_AND_COLUMN}`;
}

type GroupBound = 'tableId' | 'firstRow' | 'lastRow' | 'firstColumn' | 'lastColumn';

/** Conditions that lead from a group to its cells. */
function isInGroup(
  { isKey = eq, isInRange = between }: SqlDialect,
  group: Record<GroupBound, SQLWrapper>,
  expectedRows: number,
): SQL {
  return and(
    isKey(columns.tableId, group.tableId),
    isInRange(rows.id, group.firstRow, group.lastRow, expectedRows),
    between(columns.position, group.firstColumn, group.lastColumn),
  )!;
}

/** The facts that have their group's period. */
function selectGroupedFacts(dialect: SqlDialect): SQL {
  // Only a filter on this may use the partial index of labels. A scan of that would read the cells in no order.
  const rowLabel = asText(sql`case when ${rows.grouped} = 1 then ${labelOf(rows)} end`);
  return sql`${selectFacts(dialect, { ...CELL_FACTS, rowLabel })} ${fromCells(dialect)}
    left join ${factGroups} on ${factGroups.id} = ${columns.tableId} + ${cells.factGroup}
      and ${isInGroup(dialect, factGroups, GROUP_ROWS.usual)}
    where ${rows.grouped} <> 0 and ${cells.factGroup} >= 0`;
}

/** The first or the last day of a row's period, from its place in `rows.span` or else its place in a year. */
const dayOfSpan = (place: number, inYear: string): SQL =>
  asText(sql`case
  when ${rows.span} is not null then nullif(substr(${rows.span}, ${place}, ${DAY_LENGTH}), '')
  when length(${rows.period}) = ${DAY_LENGTH} then ${rows.period}
  else ${rows.period} || ${inYear} end`);

/**
 * An index of a list's periods would slow a save by a third. So where the planner can be led, the leading groups stand
 * in for one: a filter skips those whose periods are of another length, or all lower or higher. Without such a filter
 * that test is in vain, and its subquery makes it the last of a row's.
 */
function fromListCells(dialect: SqlDialect): SQL {
  const leader = alias(factGroups, 'leader');
  return sql`from ${factGroups} as leader cross join ${tables} on ${eq(tables.id, leader.tableId)}
    cross join ${rows} on (length(${rows.period}) = length(${leader.periodStart})
      and ${between(rows.period, leader.periodStart, leader.periodEnd)} and (select ${leader.id} > 0)) is true
    join ${columns} on ${eq(leader.period, PERIODS_OF_ROWS)} and ${isInGroup(dialect, leader, GROUP_ROWS.list)}
    cross join ${cells} on ${CELL_OF_ROW_AND_COLUMN}`;
}

/** The facts that have their row's period. */
function selectListFacts(dialect: SqlDialect): SQL {
  const days = { periodStart: dayOfSpan(1, '-01-01'), periodEnd: dayOfSpan(1 + DAY_LENGTH, '-12-31') };
  return sql`${selectFacts(dialect, { ...CELL_FACTS, period: rows.period, ...days })}
    ${dialect.isInRange ? fromListCells(dialect) : sql`${fromCells(dialect)} and ${isNotNull(rows.period)}`}
    left join ${factGroups} on ${factGroups.id} = ${columns.tableId} - 1 - ${cells.factGroup}
    where ${cells.factGroup} < 0`;
}

function selectFieldFacts(dialect: SqlDialect): SQL {
  const own = { role: asText(sql`'field'`), hidden: sql`coalesce(${fieldFacts.hidden}, 0)` };
  return sql`${selectFacts(dialect, { ...getTableColumns(fieldFacts), ...own })}
    from ${fieldFacts} left join ${tables} on ${eq(tables.id, fieldFacts.tableId)}`;
}

/** Makes the view `facts`. Where a user's own table or view has that name, it is called `eparse_facts`. */
export async function createFactsView(session: Session): Promise<void> {
  const name = (await session.columnsOf(session, 'facts')).length > 0 ? 'eparse_facts' : 'facts';
  // A filter reaches each part of a union as it is, and so can use an index, which it could not through a `case`.
  const parts = [selectGroupedFacts, selectListFacts, selectFieldFacts].map((select) => select(session.dialect));
  await session.connection.run(sql.raw(`create view ${name} as ${toText(sql.join(parts, sql` union all `))}`));
}
