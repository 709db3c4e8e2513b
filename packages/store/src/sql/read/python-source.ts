import { type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { FIELDS } from '../../filter/filter';
import { regexpPattern } from '../../filter/regexp';
import type { Dialect } from '../driver';
import type { Fields, Source } from './source';
import { allOf } from './where';

/** The columns of Python eparse's one table. Version 0.2 added `timestamp`. */
export const PYTHON_COLUMNS = FIELDS.slice(0, FIELDS.indexOf('timestamp'));

export const PYTHON_TABLE = sql.identifier('excelparse');

const INDEXED = [
  ['c_header'],
  ['r_header'],
  ['excel_RC'],
  ['name'],
  ['sheet'],
  ['f_name'],
  ['f_name', 'sheet', 'name'],
];

/** The script that makes the indexes of version 0.2, under Python eparse's names. */
export const PYTHON_INDEXES = INDEXED.map(
  (columns) =>
    `create index if not exists "excelparse_${columns.join('_')}" on excelparse ("${columns.join('", "')}");`,
).join('\n');

const columnOf = (name: string): SQL => sql`${PYTHON_TABLE}.${sql.identifier(name)}`;

/** The number in a value of an integer or float type, NumPy's too. `nan` and `inf` have none. */
function numberOf(dialect: Dialect): SQL {
  const isNumeric = dialect.matches(columnOf('type'), regexpPattern(String.raw`['.](u?int|float)[0-9]*'`));
  const finite = String.raw`^-?[0-9]{1,200}(\.[0-9]+)?$|^-?[0-9](\.[0-9]+)?e[+-]([0-2]?[0-9]{1,2}|30[0-7])$`;
  const isFinite = dialect.matches(columnOf('value'), regexpPattern(finite));
  return sql`case when ${isNumeric} and ${isFinite} then cast(${columnOf('value')} as double precision) end`;
}

/** The records of a database in Python eparse's layout, with the fields that a migration would give them. */
export function pythonSource(dialect: Dialect, hasTimestamps: boolean): Source {
  const nothing = sql`cast(null as text)`;
  const fields = {
    ...(Object.fromEntries<SQLWrapper>(PYTHON_COLUMNS.map((name) => [name, columnOf(name)])) as Fields),
    timestamp: hasTimestamps ? dialect.timestampText(columnOf('timestamp')) : nothing,
    c_path: columnOf('c_header'),
    r_path: columnOf('r_header'),
    f_path: nothing,
    number: numberOf(dialect),
  };
  return {
    fields,
    select: (conditions) => ({
      from: sql`from ${PYTHON_TABLE} where ${allOf(conditions, fields, dialect)}`,
      order: columnOf('id'),
      isIndexed: false,
    }),
  };
}
