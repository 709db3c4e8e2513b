import { CellKind } from '@eparse/workbook';
import { pythonValue } from '../../python-value';
import type { TableData } from '../../table/data';
import { RowReader } from '../../table/row-reader';
import { StepsBuilder } from '../../table/steps';
import { isMissingValue } from './missing-values';

/**
 * The table with the cell records that Python eparse gives: its first row and column are the headers, as Python prints
 * them, a missing value is blank, and so is the rest of a merge.
 */
export function withPythonRecords(table: TableData): TableData {
  const { rows } = table;
  const [shown, unmerged] = [new RowReader(table), new RowReader({ ...table, merges: [] })];
  const isBlank = (column: number): boolean => isMissingValue(unmerged.kinds[column]!, unmerged.text(column));
  const print = (column: number): string =>
    pythonValue(
      isBlank(column) ? CellKind.Blank : unmerged.kinds[column]!,
      unmerged.numbers[column]!,
      unmerged.text(column),
    );

  unmerged.read(0);
  const columns = table.columns.map((column, index) => ({
    ...column,
    header: print(index),
    blankRecords: [] as number[],
  }));
  const steps = new StepsBuilder(rows.steps);
  const headers = rows.headers.map((_, row) => {
    shown.read(row);
    unmerged.read(row);
    columns.forEach(({ blankRecords }, column) => {
      if (shown.kinds[column] !== CellKind.Blank && isBlank(column)) blankRecords.push(row);
    });
    return steps.addPath(row, [print(0)]);
  });
  return { ...table, columns, rows: { ...rows, headers, steps: steps.finish() } };
}
