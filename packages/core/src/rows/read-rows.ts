import { CellKind, EparseError, optionName, type Value, type Warning } from '@eparse/workbook/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { loadAndExtract, type Loaded } from '../extract';
import type { ReadOptions } from '../options';
import type { Source } from '../source/load';
import type { RowRole } from '../table/roles';
import { Table } from '../table/table';
import { CellForms, keyOf } from './cell-forms';
import { findList, type FoundList } from './find-list';
import { warnOfRivals } from './match-headers';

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

async function sortRows<Row>(
  { table: data, columns, noteRows }: FoundList,
  loaded: Loaded,
  schema?: StandardSchemaV1<unknown, Row>,
): Promise<Omit<RowsResult<Row>, 'warnings'>> {
  const table = new Table(data);
  const result: Omit<RowsResult<Row>, 'warnings'> = { rows: [], errors: [], skipped: [], table };
  const cells = table.reader();
  const forms = new CellForms(table, cells, columns, loaded);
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
    const checked = schema ? await forms.validate(schema, row, record) : { value: record as Row };
    const broken = [...columns.keys()].filter((key) => cells.kinds[columns.get(key)!] === CellKind.Error);
    const issues = [
      ...broken.map((key) => ({ path: [key], message: `The cell holds the error ${String(record[key])}` })),
      ...(checked.issues ?? []).filter((issue) => !broken.includes(keyOf(issue)!)),
    ];
    if (!checked.issues && issues.length === 0) result.rows.push(checked.value);
    for (const issue of issues) {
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
  const loaded = await loadAndExtract(source, options);
  const { extraction } = loaded;
  const file = extraction.file ?? undefined;
  try {
    const list = await findList(extraction, wanted, { ...options, fileName: file });
    return {
      ...(await sortRows(list, loaded, schema)),
      warnings: [...extraction.warnings, ...warnOfRivals(list.table, wanted)],
    };
  } catch (error) {
    throw error instanceof EparseError ? new EparseError(error.code, error.reason, { file }) : error;
  }
}
