import {
  type Format,
  formatAddress,
  type Grid,
  inferValues,
  type Sheet,
  type Warning,
} from '@eparse/workbook/internal';
import { withPythonRecords } from '../detect/corners/python-records';
import { settleValues } from '../meaning/values/placeholders';
import { chooseDetector, type ReadOptions } from '../options';
import type { SheetTables } from '../sheet-tables';
import { columnTypes } from '../table/column-types';
import type { TableData } from '../table/data';
import { sheetPositionIn } from '../table/places';
import { refreshSteps } from '../table/refresh-steps';
import { chooseColumns } from './choose-columns';
import { keepColumns } from './keep-columns';
import { keepRows } from './keep-rows';
import { replaceValues } from './replace-values';
import { showValues } from './show-values';

function changeTables(sheets: SheetTables[], change: (table: TableData, sheet: Sheet) => TableData | undefined): void {
  for (const sheet of sheets) sheet.tables = sheet.tables.flatMap((table) => change(table, sheet.sheet) ?? []);
}

const tablesIn = (sheets: SheetTables[]): TableData[] => sheets.flatMap(({ tables }) => tables);

function retyped(table: TableData): TableData {
  const types = columnTypes(
    table,
    table.columns.map(({ placeholders }) => placeholders),
  );
  return { ...table, columns: table.columns.map((column, index) => ({ ...column, type: types[index]! })) };
}

/** Python eparse knows one header row and one header column, so other counts are labelled our way. */
const hasPythonHeaders = ({ headerRows, headerColumns, found }: TableData): boolean =>
  headerRows === 1 && headerColumns === 1 && found.headerColumns === 1;

/** Changes the tables' own grids in place. */
function convertTexts(tables: TableData[], options: ReadOptions): Warning[] {
  const parts = tables.map((table) => ({
    grid: table.grid,
    firstRow: table.area.top + table.headerRows,
    addressOf: (row: number, column: number): string => {
      const place = sheetPositionIn(table, row, column);
      return `${table.sheet}!${formatAddress(place.row, place.column)}`;
    },
  }));
  return inferValues(parts, options);
}

/**
 * Applies the `RefineOptions` to the tables of a file, and returns the warnings.
 * Rows are cut last, so that a row's values are the same under any limit.
 * `writtenTexts` has, for `formatted`, each sheet of a text file with its fields as they were written.
 */
export function refineTables(
  sheets: SheetTables[],
  format: Format,
  options: ReadOptions,
  writtenTexts?: Map<string, Grid>,
): Warning[] {
  const { columns, rowLimit, missingValues, trueValues, falseValues } = options;
  const convertsText = options.convertText && format !== 'csv';
  const changesValues = convertsText || [missingValues, trueValues, falseValues].some((list) => list?.length);
  const warnings: Warning[] = [];
  if (columns?.length) {
    const choice = chooseColumns(tablesIn(sheets), columns);
    warnings.push(...choice.warnings);
    changeTables(sheets, (table) => {
      const kept = choice.columns.get(table)!;
      return kept.length > 0 ? keepColumns(table, kept) : undefined;
    });
  }
  if (changesValues) changeTables(sheets, (table) => replaceValues(table, options));
  if (convertsText) warnings.push(...convertTexts(tablesIn(sheets), options));
  if (changesValues) changeTables(sheets, (table) => settleValues(refreshSteps(table)));
  if (options.formatted)
    changeTables(sheets, (table, { grid }) => showValues(table, writtenTexts?.get(table.sheet) ?? grid));
  if (rowLimit !== undefined) changeTables(sheets, (table) => keepRows(table, rowLimit));
  if (options.formatted || rowLimit !== undefined) changeTables(sheets, retyped);
  if (chooseDetector(options) === 'corners')
    changeTables(sheets, (table) => (hasPythonHeaders(table) ? withPythonRecords(table) : table));
  return warnings;
}
