import { CellKind, EparseError, optionName, type Value, type Warning } from '@eparse/workbook/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { extractTables } from '../extract';
import type { ReadOptions } from '../options';
import type { Source } from '../source/load';
import type { RowRole } from '../table/roles';
import type { RowReader } from '../table/row-reader';
import { Table } from '../table/table';
import { findList, type FoundList } from './find-list';

export interface RowsOptions<Key extends string, Row> extends Omit<ReadOptions, 'dataOnly' | 'tidy' | 'keepTotals'> {
  /** For each key of a row, the header or headers that its column may have, in any case and spacing. */
  headers: Record<Key, string | readonly string[]>;
  /** Any Standard Schema, such as one of zod, Valibot or ArkType. */
  schema?: StandardSchemaV1<unknown, Row>;
}

export interface RowError {
  /** Such as `C7`. For a fault of the whole row, the cell of its first key. */
  cell: string;
  /** Null for a fault of the whole row. */
  key: string | null;
  value: Value;
  message: string;
}

export interface SkippedRow {
  /** The sheet's row number, from 1. */
  row: number;
  role: Exclude<RowRole, 'data'> | 'note';
}

export interface RowsResult<Row> {
  rows: Row[];
  errors: RowError[];
  skipped: SkippedRow[];
  table: Table;
  warnings: Warning[];
}

function keyOf({ path }: StandardSchemaV1.Issue): string | null {
  const [first] = path ?? [];
  return first === undefined ? null : String(typeof first === 'object' ? first.key : first);
}

/** A blank may be null or left out, and a date may be text or a `Date`. Each key takes the form that its schema wants. */
async function validate<Row>(
  schema: StandardSchemaV1<unknown, Row>,
  record: Record<string, Value>,
  cells: RowReader,
  columns: FoundList['columns'],
): Promise<StandardSchemaV1.Result<Row>> {
  const result = await schema['~standard'].validate(record);
  const otherForms = (result.issues ?? []).flatMap((issue): [string, Date | undefined][] => {
    const [key, column = -1] = [keyOf(issue)!, columns.get(keyOf(issue)!)];
    if (record[key] === null) return [[key, undefined]];
    return cells.kinds[column] === CellKind.Date ? [[key, new Date(cells.numbers[column]!)]] : [];
  });
  if (otherForms.length === 0) return result;
  const second = await schema['~standard'].validate({ ...record, ...Object.fromEntries(otherForms) });
  if (!second.issues) return second;
  // For a value that fits in neither form, the first message speaks of what the cell holds.
  const first = new Map(result.issues!.map((issue) => [keyOf(issue), issue]));
  return { issues: second.issues.map((issue) => (record[keyOf(issue)!] === null && first.get(keyOf(issue))) || issue) };
}

async function sortRows<Row>(
  { table: data, columns, noteRows }: FoundList,
  schema?: StandardSchemaV1<unknown, Row>,
): Promise<Omit<RowsResult<Row>, 'warnings'>> {
  const table = new Table(data);
  const result: Omit<RowsResult<Row>, 'warnings'> = { rows: [], errors: [], skipped: [], table };
  const cells = table.reader();
  const [firstColumn = 0] = columns.values();
  for (let row = table.headerRows; row < table.height; row++) {
    cells.read(row);
    if (table.columns.every((_, column) => cells.isBlank(column))) continue;
    const role = noteRows.has(table.sheetRow(row)) ? 'note' : table.rowRole(row);
    if (role !== 'data') {
      result.skipped.push({ row: table.sheetRow(row) + 1, role });
      continue;
    }
    const record = Object.fromEntries(
      [...columns].map(([key, column]) => [key, cells.isBlank(column) ? null : cells.value(column)]),
    );
    const checked = schema ? await validate(schema, record, cells, columns) : { value: record as Row };
    if (!checked.issues) result.rows.push(checked.value);
    for (const issue of checked.issues ?? []) {
      const key = keyOf(issue);
      const cell = table.address(row, columns.get(key!) ?? firstColumn);
      result.errors.push({ cell, key, value: columns.has(key!) ? record[key!]! : null, message: issue.message });
    }
  }
  return result;
}

/**
 * The rows of the table that has these headers, checked against a schema if one is given. Every filled row is in
 * exactly one of `rows`, `errors` and `skipped`.
 *
 * @example
 * const { rows, errors } = await readRows(file, {
 *   headers: { id: ['Order', 'Order no.'], amount: 'Amount' },
 *   schema: z.object({ id: z.string(), amount: z.number() }),
 * });
 */
export async function readRows<Key extends string, Row = Record<Key, Value>>(
  source: Source,
  { headers, schema, ...options }: RowsOptions<Key, Row>,
): Promise<RowsResult<Row>> {
  const wanted = new Map(
    Object.entries<string | readonly string[]>(headers ?? {}).map(([key, names]) => [key, [names].flat().map(String)]),
  );
  if (wanted.size === 0)
    throw new EparseError(
      'bad-option',
      `${optionName('headers')} is missing. Give one for each key, as in { amount: 'Amount' }.`,
    );
  const extraction = await extractTables(source, options);
  const file = extraction.file ?? undefined;
  try {
    const list = await findList(extraction, wanted, { ...options, fileName: file });
    return { ...(await sortRows(list, schema)), warnings: extraction.warnings };
  } catch (error) {
    throw error instanceof EparseError ? new EparseError(error.code, error.reason, { file }) : error;
  }
}
