// The two views. They call no function of ours, so that any client can read them.
import { and, between, eq, getTableColumns, isNotNull, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';
import type { Session, SqlDialect } from './driver';
import { MAX_ROW_CELLS, PERIOD_OF_ROW } from './kinds';
import { asText, CELL_OF_ROW_AND_COLUMN, FACT_ROLE, isRowOfTable, RECORD_FIELDS } from './read/record-fields';
import { selectList } from './read/source';
import { cells, columns, factGroups, fieldFacts, files, rows, tables } from './schema';

/**
 * How many rows the planner is to expect in a group: fewer than in a table, so that a plan which knows the group reads
 * only those. With the lowest, a list's rows are tested once, and not once for each column.
 */
const GROUP_ROWS = { usual: 5, list: 1 };

const DAY_LENGTH = '2024-12-31'.length;

const joinCells = (rowOfTable: SQL): SQL => sql`join ${rows} on ${rowOfTable}
  join ${columns} on ${eq(columns.tableId, tables.id)}
  join ${cells} on ${CELL_OF_ROW_AND_COLUMN}`;

const castTo = (type: string, value: SQLWrapper): SQL => sql`cast(${value} as ${sql.raw(type)})`;

const isSet = (mark: SQLWrapper): SQL => castTo('boolean', sql`${mark} = 1`);

const toText = (query: SQL): string => new PgDialect().sqlToQuery(query.inlineParams()).sql;

/** The query behind `excelparse`. Its last condition is redundant, but finds a cell's row by index, as for `id = 7`. */
export function recordsViewQuery(dialect: SqlDialect): string {
  const timestamp = castTo(dialect.types?.timestamp ?? 'timestamp', RECORD_FIELDS.timestamp);
  return toText(sql`select ${selectList({ ...RECORD_FIELDS, timestamp, hidden: isSet(RECORD_FIELDS.hidden) })}
    from ${tables} join ${files} on ${eq(files.id, tables.fileId)} ${joinCells(isRowOfTable(dialect))}
    and ${between(rows.id, sql`${cells.id} - ${MAX_ROW_CELLS - 1}`, cells.id)}`);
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
    ...{ file: tables.file, sheet: tables.sheet, cell: own.cell, hidden: isSet(own.hidden) },
  })} from ${tables}`;
}

const labelOf = ({ label, path, header }: typeof rows | typeof columns): SQL =>
  asText(sql`coalesce(${label}, ${path}, ${header})`);

const cellFacts = (): FactFields => ({
  ...{ ...getTableColumns(factGroups), rowLabel: labelOf(rows), columnLabel: labelOf(columns), value: cells.number },
  ...{ role: FACT_ROLE, cell: RECORD_FIELDS.excel_RC, hidden: RECORD_FIELDS.hidden },
});

const joinGroups = (rowOfTable: SQL): SQL =>
  sql`${joinCells(rowOfTable)} join ${factGroups} on ${factGroups.id} = ${tables.id} + ${cells.factGroup}`;

/** Redundant conditions that lead from a group to its cells. */
function isInGroup({ isKey = eq, isInRange = between }: SqlDialect, expectedRows: number): SQL {
  return and(
    isKey(tables.id, factGroups.tableId),
    isKey(columns.tableId, factGroups.tableId),
    isInRange(rows.id, factGroups.firstRow, factGroups.lastRow, expectedRows),
    between(columns.position, factGroups.firstColumn, factGroups.lastColumn),
  )!;
}

/**
 * The facts that have their group's period. No plan must pair all of a table's rows with all of its groups, so the last
 * two tests are in a form that a planner without statistics expects most rows to pass.
 */
function selectGroupedFacts(dialect: SqlDialect): SQL {
  const { isKey } = dialect;
  // Only a filter on this may use the partial index of labels. A scan of that would read the cells in no order.
  const rowLabel = asText(sql`case when ${rows.grouped} = 1 then ${labelOf(rows)} end`);
  const rowOfTable = isKey && and(isKey(tables.id, rows.tableId), between(rows.id, tables.id, tables.lastId));
  return sql`${selectFacts(dialect, { ...cellFacts(), rowLabel })} ${joinGroups(rowOfTable ?? isRowOfTable(dialect))}
    where ${isInGroup(dialect, GROUP_ROWS.usual)}
      and ${rows.grouped} <> 0 and (${factGroups.period} = ${PERIOD_OF_ROW}) is not true`;
}

/** The first or the last day of a row's period, from its place in `rows.span` or else its place in a year. */
const dayOfSpan = (place: number, inYear: string): SQL => sql`case
  when ${rows.span} is not null then nullif(substr(${rows.span}, ${place}, ${DAY_LENGTH}), '')
  when length(${rows.period}) = ${DAY_LENGTH} then ${rows.period}
  else ${rows.period} || ${inYear} end`;

/**
 * The facts that have their row's period. An index of those would slow a save by a third. So where the planner can be
 * led, the groups stand in for one: a filter skips those whose periods are of another length, or all lower or higher.
 */
function selectListFacts(dialect: SqlDialect): SQL {
  const { period } = rows;
  const fields = {
    ...cellFacts(),
    period,
    periodStart: dayOfSpan(1, '-01-01'),
    periodEnd: dayOfSpan(1 + DAY_LENGTH, '-12-31'),
  };
  const byGroup = and(
    isInGroup(dialect, GROUP_ROWS.list),
    between(factGroups.id, tables.id, tables.lastId),
    sql`length(${period}) = length(${factGroups.periodStart})`,
    between(period, factGroups.periodStart, factGroups.periodEnd),
  );
  return sql`${selectFacts(dialect, fields)} ${joinGroups(isRowOfTable(dialect))}
    where ${factGroups.period} = ${PERIOD_OF_ROW} and ${dialect.isInRange ? byGroup : isNotNull(period)}`;
}

function selectFieldFacts(dialect: SqlDialect): SQL {
  const own = { role: asText(sql`'field'`), hidden: sql`coalesce(${fieldFacts.hidden}, 0)` };
  return sql`${selectFacts(dialect, { ...getTableColumns(fieldFacts), ...own })}
    join ${fieldFacts} on ${eq(fieldFacts.tableId, tables.id)}`;
}

/** Makes the view `facts`. Where a user's own table or view has that name, it is called `eparse_facts`. */
export async function createFactsView(session: Session): Promise<void> {
  const name = (await session.columnsOf(session, 'facts')).length > 0 ? 'eparse_facts' : 'facts';
  // A filter reaches each part of a union as it is, and so can use an index, which it could not through a `case`.
  const parts = [selectGroupedFacts, selectListFacts, selectFieldFacts].map((select) => select(session.dialect));
  await session.connection.run(sql.raw(`create view ${name} as ${toText(sql.join(parts, sql` union all `))}`));
}
