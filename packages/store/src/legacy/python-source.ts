import { type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { FIELDS } from '../filter/filter';
import { regexpPattern } from '../filter/regexp';
import type { SqlDialect } from '../sql/driver';
import { type Fields, NULL_NUMBER, NULL_TEXT, type Source } from '../sql/read/source';
import { joinConditions } from '../sql/read/where';

/** The columns of Python eparse's one table. Version 0.2 added `timestamp`. */
export const PYTHON_COLUMNS = FIELDS.slice(0, FIELDS.indexOf('timestamp'));

export const PYTHON_TABLE = sql.identifier('excelparse');

/** The versions of Python eparse's one table, `excelparse`. */
export const PYTHON_VERSIONS: Partial<Record<string, { hasTimestamps: boolean }>> = {
  '0.1': { hasTimestamps: false },
  '0.2': { hasTimestamps: true },
};

/** Python eparse recorded no version, so it is known by the table's columns. Undefined if they are not its own. */
export function findPythonVersion(columns: readonly string[]): string | undefined {
  if (!PYTHON_COLUMNS.every((column) => columns.includes(column))) return undefined;
  return columns.includes('timestamp') ? '0.2' : '0.1';
}

/** The columns that a user has added to the table. Its records move without them. */
export const findAddedColumns = (columns: readonly string[]): string[] =>
  columns.filter((column) => column !== 'timestamp' && !PYTHON_COLUMNS.some((known) => known === column));

/** The columns of each index of version 0.2. */
const INDEXED = [
  ['c_header'],
  ['r_header'],
  ['excel_RC'],
  ['name'],
  ['sheet'],
  ['f_name'],
  ['f_name', 'sheet', 'name'],
];

const indexName = (columns: string[]): string => `excelparse_${columns.join('_')}`;

/** The script that makes the indexes of version 0.2, under Python eparse's names. */
export const PYTHON_INDEXES = INDEXED.map(
  (columns) => `create index if not exists "${indexName(columns)}" on excelparse ("${columns.join('", "')}");`,
).join('\n');

/** Whether an index of the table is Python eparse's own, and not one that a user added. */
export const isPythonIndex = (name: string): boolean =>
  INDEXED.some((columns) => indexName(columns).toLowerCase() === name.toLowerCase());

const pythonColumn = (name: string): SQL => sql`${PYTHON_TABLE}.${sql.identifier(name)}`;

/** The number in a value of an integer or float type, NumPy's too. `nan` and `inf` have none. */
function parsedNumber(dialect: SqlDialect): SQL {
  const isNumeric = dialect.matches(pythonColumn('type'), regexpPattern(String.raw`['.](u?int|float)[0-9]*'`));
  const finite = String.raw`^-?[0-9]{1,200}(\.[0-9]+)?$|^-?[0-9](\.[0-9]+)?e[+-]([0-2]?[0-9]{1,2}|30[0-7])$`;
  const isFinite = dialect.matches(pythonColumn('value'), regexpPattern(finite));
  return sql`case when ${isNumeric} and ${isFinite} then cast(${pythonColumn('value')} as double precision) end`;
}

/** The records of a database in Python eparse's layout, with the fields that a migration would give them. */
export function pythonSource(dialect: SqlDialect, hasTimestamps: boolean): Source {
  const fields = {
    ...(Object.fromEntries<SQLWrapper>(PYTHON_COLUMNS.map((name) => [name, pythonColumn(name)])) as Fields),
    timestamp: hasTimestamps ? dialect.timestampText(pythonColumn('timestamp')) : NULL_TEXT,
    c_path: pythonColumn('c_header'),
    r_path: pythonColumn('r_header'),
    f_path: NULL_TEXT,
    number: parsedNumber(dialect),
    ...{ role: NULL_TEXT, title: NULL_TEXT, unit: NULL_TEXT, hidden: NULL_NUMBER },
  };
  return {
    fields,
    select: (conditions) => ({
      from: sql`from ${PYTHON_TABLE} where ${joinConditions(conditions, fields, dialect)}`,
      order: pythonColumn('id'),
      isIndexed: false,
    }),
  };
}
