import { parseArea, type Sheet } from '@eparse/workbook';
import { findTables, type GivenTable } from '../find-tables';
import { listNames } from '../list-names';
import type { ReadOptions } from '../options';
import { columnKey } from '../shape/column-key';
import { transposeArea, transposeSheet } from '../shape/transpose';
import { uniqueNames } from '../table/column-names';
import type { TableData } from '../table/data';
import type { Doubt } from '../table/doubt';
import { correctFacts } from './correct-facts';
import type { Rule, TableCorrections } from './rule';

/** These say something of the range. The others are found again once a table has been turned. */
export const RANGE_DOUBTS: Doubt['code'][] = ['low-confidence', 'numbers-left-out'];

export const withDoubt = (table: TableData, doubt: Doubt | undefined): TableData =>
  doubt ? { ...table, doubts: [...table.doubts, doubt] } : table;

/** Reads a table again with its columns as rows. Its title, notes and fields stay those that stand around it. */
export function turnTable(
  sheet: Sheet,
  upright: TableData,
  given: Omit<GivenTable, 'area'>,
  options: ReadOptions,
): TableData {
  const area = parseArea(upright.range)!;
  const turnedSheet = transposeSheet(sheet, area);
  const read = (headerRows: number | undefined): TableData =>
    findTables(turnedSheet, options, [{ ...given, headerRows, area: transposeArea(area) }]).tables[0]!;
  let turned = read(given.headerRows);
  // Whoever turns a table does so for the headers at its left.
  if (turned.headerRows === 0 && (options.headerRows ?? given.headerRows) === undefined) turned = read(1);

  const { range, name, title, notes, captions, fields, confidence, annotations, doubts } = upright;
  return {
    ...turned,
    ...{ range, name, title, notes, captions, fields, confidence, annotations },
    unit: turned.unit ?? upright.unit,
    doubts: [...doubts.filter(({ code }) => RANGE_DOUBTS.includes(code)), ...turned.doubts],
    found: { ...turned.found, range },
    transposed: true,
  };
}

function renameColumns(table: TableData, rename: NonNullable<TableCorrections['rename']>): TableData {
  const newNames = new Map(Object.entries(rename).map(([old, name]) => [columnKey(old), String(name)]));
  const renamed = table.columns.map((column) => {
    const name = newNames.get(columnKey(column.name));
    return name === undefined ? column : { ...column, name, path: [name], header: name };
  });
  const names = uniqueNames(renamed.map(({ name }) => name));
  return { ...table, columns: renamed.map((column, index) => ({ ...column, name: names[index]! })) };
}

function findMissingColumns({ columns }: TableData, expected: string[]): Doubt | undefined {
  const present = new Set(columns.flatMap(({ name, path }) => [name, ...path].map(columnKey)));
  const missing = expected.filter((name) => !present.has(columnKey(name)));
  if (missing.length === 0) return undefined;
  const names = listNames(columns.map(({ name }) => name));
  return { code: 'columns-changed', message: `the rule expects ${listNames(missing)}, but the columns are ${names}.` };
}

/** Applies all that a rule says of a table once it has been read: the new names, the checks, and its facts. */
export function correctTable(
  table: TableData,
  sheet: Sheet,
  corrections: TableCorrections & Pick<Rule, 'aliases'>,
): TableData {
  const { rename, expect = [] } = corrections;
  const renamed = rename ? renameColumns(table, rename) : table;
  const checked = withDoubt(renamed, findMissingColumns(renamed, expect.map(String)));
  return correctFacts(checked, sheet, corrections);
}
