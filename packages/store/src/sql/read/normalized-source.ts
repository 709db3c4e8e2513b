import { and, between, eq, type SQL, sql, type Table } from 'drizzle-orm';
import { type Condition, TABLE_FIELDS, testsTable } from '../../filter/conditions';
import type { Field } from '../../filter/filter';
import type { SqlDialect } from '../driver';
import { cells, columns, files, rows, tables } from '../schema';
import { CELL_OF_ROW_AND_COLUMN, isRowOfTable, OLDER_FIELDS, RECORD_FIELDS } from './record-fields';
import type { Selection, Source } from './source';
import { SCHEMA_VERSION } from './version';
import { joinConditions, testAll } from './where';

/** The fields that have an index. Of several in one filter, the first here is looked up. */
const INDEXED = ['id', 'r_header', 'f_path', 'f_name', 'name', 'c_header'] as const;
const COLUMN_FIELDS: Field[] = ['c_header', 'c_path', 'column'];
const LABEL_FIELDS: Field[] = [...COLUMN_FIELDS, 'r_header', 'r_path', 'row'];
const CELL_FIELDS: Field[] = ['value', 'number', 'type', 'id'];

export interface NormalizedSource extends Source {
  version: string;
  /** The `from` and `where` that give each table with a matching record, once or more. */
  selectTables(conditions: Condition[]): SQL;
}

type LookUp = Condition & { field: (typeof INDEXED)[number] };

const IN_FILE = eq(files.id, tables.fileId);
const JOINS = [IN_FILE, eq(columns.tableId, tables.id), CELL_OF_ROW_AND_COLUMN];

/** The joins that start from a cell, and lead to its row and its column. */
export const JOINS_FROM_CELL = sql`${rows.id} = (select max(${rows.id}) from ${rows} where ${rows.id} <= ${cells.id})
  and ${cells.id} - ${rows.id} <= ${rows.lastColumn} - ${rows.firstColumn} and ${columns.tableId} = ${tables.id}
  and ${columns.position} = ${rows.firstColumn} + (${cells.id} - ${rows.id})`;

/**
 * Whether to read the cells in one sweep, and look up the labels only of those that match. Otherwise each cell is
 * looked up from its labels, which is faster where those are tested, or where most cells match.
 */
export function startsFromCells(conditions: Condition[]): boolean {
  const tests = conditions.filter(({ field }) => CELL_FIELDS.includes(field)).map(({ test }) => test);
  if (tests.includes('eq') || tests.includes('in')) return true;
  const testsLabels = conditions.some(({ field }) => LABEL_FIELDS.includes(field));
  return !testsLabels && tests.some((test) => !['ne', 'null', 'not-null'].includes(test));
}

const findLookUp = (conditions: Condition[]): LookUp | undefined =>
  INDEXED.flatMap((indexed) =>
    conditions.filter((each): each is LookUp => each.field === indexed && (each.test === 'eq' || each.test === 'in')),
  )[0];

/** The order of the joins that tests each label once, not once for each cell, and sorts at most a table at a time. */
function joinOrder(conditions: Condition[], lookUp: LookUp | undefined): Table[] {
  const tests = (fields: Field[]): boolean => conditions.some(({ field }) => fields.includes(field));
  if (lookUp?.field === 'id' || lookUp?.field === 'r_header' || !tests([...TABLE_FIELDS, ...COLUMN_FIELDS]))
    return [rows, tables, files, columns, cells];
  return tests(COLUMN_FIELDS) ? [tables, files, columns, rows, cells] : [tables, files, rows, columns, cells];
}

/**
 * The records of schema 1.0 and later. They are the view's, but each query is planned here, in raw SQL: an engine's
 * planner would need statistics, which a database that was just written has not got.
 */
export function normalizedSource(dialect: SqlDialect, version = SCHEMA_VERSION): NormalizedSource {
  const stored = OLDER_FIELDS[version] ?? RECORD_FIELDS;
  const fields = { ...stored, timestamp: dialect.timestampText(stored.timestamp) };

  /** Narrows the first of the joins to what the index finds. */
  function narrowing(lookUp: LookUp): SQL {
    const where = sql`where ${joinConditions([lookUp], fields, dialect)}`;
    switch (lookUp.field) {
      case 'id':
        return dialect.among(
          rows.id,
          sql`select (select max(${rows.id}) from ${rows} where ${rows.id} <= ${cells.id}) from ${cells} ${where}`,
        );
      case 'r_header':
        return dialect.among(rows.id, sql`select ${rows.id} from ${rows} ${where}`);
      case 'c_header':
        return dialect.among(tables.id, sql`select ${columns.tableId} from ${columns} ${where}`);
      case 'name':
        return dialect.among(tables.id, sql`select ${tables.id} from ${tables} ${where}`);
      default:
        return dialect.among(
          tables.id,
          sql`select ${tables.id} from ${files} cross join ${tables} ${where} and ${IN_FILE}`,
        );
    }
  }

  function select(conditions: Condition[]): Selection {
    const lookUp = findLookUp(conditions);
    const tests = testAll(conditions, fields, dialect);
    if (!lookUp && startsFromCells(conditions)) {
      const from = sql`from ${sql.join([tables, files, cells, rows, columns], sql` cross join `)}
        where ${and(IN_FILE, between(cells.id, tables.id, tables.lastId), JOINS_FROM_CELL, tests)}`;
      return { from, order: sql`${tables.id}, ${cells.id}`, isIndexed: true };
    }
    const order = joinOrder(conditions, lookUp);
    const where = and(isRowOfTable(dialect), ...JOINS, lookUp && narrowing(lookUp), tests);
    return {
      from: sql`from ${sql.join(order, sql` cross join `)} where ${where}`,
      order: sql`${order[0] === tables ? sql`${tables.id}, ` : undefined}${rows.id}, ${columns.position}`,
      isIndexed: lookUp !== undefined,
    };
  }

  function selectTables(conditions: Condition[]): SQL {
    if (conditions.length === 0) return sql`from ${tables}`;
    if (!conditions.every(testsTable)) return select(conditions).from;
    const where = joinConditions(conditions, fields, dialect);
    return sql`from ${files} cross join ${tables} where ${IN_FILE} and ${tables.cells} > 0 and ${where}`;
  }

  return { version, fields, select, selectTables };
}
