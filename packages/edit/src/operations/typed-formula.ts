import type { StoredFormula } from '../cells/cell-factory';
import { quote, refusal } from '../errors';
import { findDefinedNames } from '../follow/defined-names';
import { isArrayCall, usesArrays } from '../formula/array-use';
import { type Formula, parseFormula } from '../formula/formula';
import { type Names, toStoredForm } from '../formula/stored-form';
import { isSame } from '../formula/structured-references';
import { readTokens } from '../formula/typed-tokens';
import type { Book } from '../package/book';
import { type DeclaredTable, findDeclaredTables } from '../tables/declared-table';

const listNames = (book: Book, ownTable: DeclaredTable | undefined): Names => ({
  ownTable,
  findTable: (name) =>
    book.sheets.flatMap((sheet) => findDeclaredTables(book, sheet)).find((table) => isSame(table.name, name)),
  findMeaning: (name) => findDefinedNames(book).find((element) => isSame(element.get('name'), name))?.text,
  // Excel would take an unknown sheet for another file, and ask for it.
  spellSheet: (name) => book.worksheet(name).name,
  linkCount: book.root.child('externalReferences')?.children().length ?? 0,
});

/** A user's formula, checked against the workbook. `table` is the declared table that it will stand in. */
export function readTypedFormula(
  book: Book,
  typed: string,
  table?: DeclaredTable,
): { formula: Formula; kind: StoredFormula['kind'] } {
  const [{ tokens, tree }, names] = [readTokens(typed), listNames(book, table)];
  if (table && isArrayCall(tree))
    throw refusal(
      `${quote(typed)} spills, which no formula in the table ${quote(table.name)} may. Put it outside the table.`,
    );
  return {
    formula: parseFormula(toStoredForm(tokens, names)),
    kind: usesArrays(tokens, tree, names) ? 'dynamic' : 'plain',
  };
}
