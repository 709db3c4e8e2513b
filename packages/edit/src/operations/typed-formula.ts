import { type Formula, parseFormula, referencesIn } from '../formula/formula';
import { toStoredForm } from '../formula/stored-form';
import type { Book } from '../package/book';

/** A user's formula, checked against the workbook. `table` is the declared table that it will stand in. */
export function readTypedFormula(book: Book, typed: string, table?: string): Formula {
  const formula = parseFormula(toStoredForm(typed, table));
  // Excel would take an unknown sheet for another file, and ask for it.
  for (const { sheetKey } of referencesIn(formula)) for (const name of sheetKey?.split(':') ?? []) book.worksheet(name);
  return formula;
}
