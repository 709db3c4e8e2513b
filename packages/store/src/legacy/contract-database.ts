import type { Context } from '../contract/context';

const formatPythonClass = (name: string): string => `<class '${name}'>`;

/** Row, column, value, type, c_header, r_header and excel_RC. */
type Cell = [number, number, string, string, string, string, string];

const TABLE: Cell[] = [
  [0, 0, 'Part', formatPythonClass('str'), 'Part', 'Part', 'B2'],
  [0, 1, 'Count', formatPythonClass('str'), 'Count', 'Part', 'C2'],
  [0, 2, 'Due', formatPythonClass('str'), 'Due', 'Part', 'D2'],
  [1, 0, 'Bölt', formatPythonClass('str'), 'Part', 'Bölt', 'B3'],
  [1, 1, '400.0', formatPythonClass('numpy.float64'), 'Count', 'Bölt', 'C3'],
  [1, 2, '2024-03-01 00:00:00', formatPythonClass('pandas._libs.tslibs.timestamps.Timestamp'), 'Due', 'Bölt', 'D3'],
  [2, 0, '7', formatPythonClass('str'), 'Part', '7', 'B4'],
  [2, 1, '9', formatPythonClass('int'), 'Count', '7', 'C4'],
  [2, 2, 'nan', formatPythonClass('float'), 'Due', '7', 'D4'],
];

/** A table, the same again, what a filtered copy left of it, and rows that were edited by hand. */
const CELLS: Cell[] = [
  ...TABLE,
  ...TABLE,
  ...TABLE.filter(([row, column]) => row > 0 && column !== 1),
  [2, 2, 'inf', formatPythonClass('float'), 'Other', '', 'no address'],
  [2, 2, 'inf', formatPythonClass('float'), 'Other', '', 'no address'],
  [-1, 0, '', '', '', 'nan', 'A01'],
];

const TEXT_COLUMNS = ['value', 'type', 'c_header', 'r_header', 'excel_RC', 'name', 'sheet', 'f_name'];

/** The ids have gaps, and each row has its own time. */
export const PYTHON_ROWS = CELLS.map(([row, column, value, type, c_header, r_header, excel_RC], at) => ({
  ...{ id: 3 + at + 10 * Math.floor(at / 5), row, column, value, type, c_header, r_header, excel_RC },
  ...{ name: 'Part', sheet: 'Data', f_name: 'stock.xlsx' },
  timestamp: `2023-06-14 14:01:57${at === 0 ? '' : `.${521_100 + at}`}`,
}));

const toSqlLiteral = (value: string | number): string => `'${String(value).replaceAll("'", "''")}'`;

/** Makes the table that Python eparse makes. */
export async function createPythonDatabase(context: Context, version: '0.1' | '0.2'): Promise<void> {
  const columns = [
    'id integer not null primary key, "row" integer not null, "column" integer not null',
    ...TEXT_COLUMNS.map((name) => `"${name}" varchar(255) not null`),
    ...(version === '0.2' ? ['"timestamp" timestamp not null'] : []),
  ];
  await context.sql(`create table excelparse (${columns.join()})`);
  const rows = PYTHON_ROWS.map((row) => Object.values(row).slice(0, version === '0.2' ? undefined : -1));
  await context.sql(`insert into excelparse values ${rows.map((row) => `(${row.map(toSqlLiteral).join()})`).join()}`);
}
