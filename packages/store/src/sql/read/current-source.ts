import { type SQL, sql } from 'drizzle-orm';
import type { Condition } from '../../filter/conditions';
import type { Field } from '../../filter/filter';
import type { Driver } from '../driver';
import type { Schema } from '../schema';
import { cellJoin, fieldsOf, type Source } from './source';
import { allOf } from './where';

const FILE_FIELDS: Field[] = ['f_name', 'f_path'];
const TABLE_FIELDS: Field[] = [...FILE_FIELDS, 'name', 'sheet'];
const COLUMN_FIELDS: Field[] = ['c_header', 'c_path', 'column'];

const looksUp = (conditions: Condition[], ...fields: Field[]): Condition[] =>
  conditions.filter(({ field, test }) => fields.includes(field) && (test === 'eq' || test === 'in'));

/**
 * The order of the joins. It tests each label once, not once for each of its cells, and sorts at most one table at a
 * time. A planner would need statistics for that, which a database that was just written has not got.
 */
function joinOrder(conditions: Condition[]): (keyof Schema)[] {
  const tests = (fields: Field[]): boolean => conditions.some(({ field }) => fields.includes(field));
  if (looksUp(conditions, 'r_header').length > 0 || !tests([...TABLE_FIELDS, ...COLUMN_FIELDS]))
    return ['rows', 'tables', 'files', 'columns', 'cells'];
  if (looksUp(conditions, 'c_header').length > 0) return ['columns', 'tables', 'files', 'rows', 'cells'];
  return tests(COLUMN_FIELDS)
    ? ['tables', 'files', 'columns', 'rows', 'cells']
    : ['tables', 'files', 'rows', 'columns', 'cells'];
}

/** The records of the current layout. They are the view's, but each query is joined in the order that suits it. */
export function currentSource({ schema, dialect }: Pick<Driver, 'schema' | 'dialect'>): Source {
  const { files, tables, columns, rows } = schema;
  const stored = fieldsOf(schema);
  const fields = { ...stored, timestamp: dialect.timestampText(stored.timestamp) };
  const joins = sql`${files.id} = ${tables.fileId} and ${rows.tableId} = ${tables.id}
    and ${columns.tableId} = ${tables.id} and ${cellJoin(schema)}`;

  function inFiles(conditions: Condition[]): SQL {
    if (conditions.length === 0) return sql`true`;
    return dialect.among(
      tables.id,
      sql`select ${tables.id} from ${files} cross join ${tables}
        where ${files.id} = ${tables.fileId} and ${allOf(conditions, fields, dialect)}`,
    );
  }

  return {
    fields,
    select(conditions) {
      const order = joinOrder(conditions);
      const joined = sql.join(
        order.map((name) => schema[name]),
        sql` cross join `,
      );
      const narrowed = inFiles(order[0] === 'tables' ? looksUp(conditions, ...FILE_FIELDS) : []);
      const byTable = order[0] === 'rows' ? sql`` : sql`${order[0] === 'columns' ? columns.tableId : tables.id}, `;
      return {
        from: sql`from ${joined} where ${joins} and ${narrowed} and ${allOf(conditions, fields, dialect)}`,
        order: sql`${byTable}${rows.id}, ${columns.position}`,
        isIndexed: looksUp(conditions, 'r_header', 'c_header', 'name', ...FILE_FIELDS).length > 0,
      };
    },
  };
}
