import { matchColumns } from '@eparse/serializer/internal';
import { EparseError } from '@eparse/workbook';
import type { StoredFormula } from '../cells/cell-factory';
import { type CellValue, isFormula, ValueRow } from '../cells/cell-value';
import { badArgument, quote } from '../errors';
import { formatFormula } from '../formula/formula';
import { readTypedFormula } from '../operations/typed-formula';
import type { Book } from '../package/book';
import { findDeclaration, type NewRows } from './add-rows';
import type { TableTarget } from './table-target';

/** A row to add, by the names of the table's columns. */
export type RowValues = Readonly<Record<string, CellValue | undefined>>;

/** Checks a program's rows, and puts their values in the order of the table's columns. */
export function arrangeRows(book: Book, table: TableTarget, rows: readonly RowValues[]): NewRows {
  if (!Array.isArray(rows) || rows.some((row) => typeof row !== 'object' || row === null || Array.isArray(row)))
    throw badArgument("rows must be a list of objects, such as [{ Part: 'Bolt', Count: 40 }].");
  const declared = findDeclaration(book, table);
  const store = (typed: string): StoredFormula => {
    const { formula, kind } = readTypedFormula(book, typed, declared);
    return { text: formatFormula(formula), kind };
  };
  const arranged = rows.map((row: RowValues) => {
    const names = Object.keys(row);
    const values = table.columns.map((): CellValue | undefined => undefined);
    matchColumns(table.columns, names).forEach((place, index) => {
      if (place < 0) {
        const reason = `the table ${quote(table.name)} has no column ${quote(names[index]!)}. Choose from: ${table.columns.join(', ')}.`;
        throw new EparseError('no-such-column', reason);
      }
      values[place] = row[names[index]!];
    });
    const formulas = values.map((value) => (isFormula(value) ? store(value.formula) : undefined));
    return { typed: new ValueRow(values), formulas };
  });
  return {
    length: arranged.length,
    read: (index) => arranged[index]!.typed,
    formula: (index, column) => arranged[index]!.formulas[column],
  };
}
