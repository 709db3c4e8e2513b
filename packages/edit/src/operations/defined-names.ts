import { tokenize, tokenTypes } from '@borgar/fx/xlsx';
import { EparseError } from '@eparse/workbook';
import { badArgument, quote } from '../errors';
import { settle } from '../follow/apply-change';
import { findDefinedNames } from '../follow/defined-names';
import { warnOfLostSource } from '../follow/pivots';
import { formatFormula, mapReferences } from '../formula/formula';
import { isSame } from '../formula/structured-references';
import type { Book } from '../package/book';
import { findDeclaredTables } from '../tables/declared-table';
import { removeWithEmptyParents, type XmlElement } from '../xml/element';
import { readTypedFormula } from './typed-formula';

const BUILT_IN = ['Print_Area', 'Print_Titles'];
const R1C1_ADDRESS = /^(?:R\d*)?(?:C\d*)?$/i;
const ALL_FIXED = { top: true, left: true, bottom: true, right: true };

/** The place of the sheet that a name belongs to, as its `localSheetId`; undefined for the whole workbook. */
function findScope(book: Book, sheet: string | undefined): string | undefined {
  if (sheet === undefined) return undefined;
  return String(book.listedSheets().indexOf(book.listing(book.worksheet(sheet))));
}

/** A file holds the print area as `_xlnm.Print_Area`. */
function toStoredName(name: string): string {
  const builtIn = BUILT_IN.find((known) => isSame(name, known));
  return builtIn ? `_xlnm.${builtIn}` : name;
}

const findName = (book: Book, name: string, scope: string | undefined): XmlElement | undefined =>
  findDefinedNames(book).find((element) => isSame(element.get('name'), name) && element.get('localSheetId') === scope);

function checkName(book: Book, name: string, scope: string | undefined): void {
  const [token, extra] = tokenize(name);
  if (token?.type !== tokenTypes.REF_NAMED || extra || name.includes('!') || R1C1_ADDRESS.test(name))
    throw badArgument(
      `${quote(name)} cannot be a name. Start with a letter or _, use no spaces, and avoid cell addresses.`,
    );
  if (name.startsWith('_xlnm.') && scope === undefined)
    throw badArgument(`${name.slice('_xlnm.'.length)} belongs to a sheet. Say to which.`);
  if (book.sheets.some((sheet) => findDeclaredTables(book, sheet).some((table) => isSame(table.name, name))))
    throw badArgument(`a table is named ${quote(name)}. Choose another name.`);
}

/** Adds a name, or gives one that exists a new meaning. */
export function defineName(book: Book, typedName: string, refersTo: string, sheet: string | undefined): void {
  const [name, scope] = [toStoredName(typedName), findScope(book, sheet)];
  checkName(book, name, scope);
  const formula = mapReferences(readTypedFormula(book, refersTo).formula, (reference) => ({
    ...reference,
    text: undefined,
    prefix: reference.prefix || `'${book.worksheet(sheet).name.replaceAll("'", "''")}'!`,
    // Without any $, a name would mean other cells wherever it is used, which few intend.
    fixed: Object.values(reference.fixed).includes(true) ? reference.fixed : ALL_FIXED,
  }));
  // The earlier changes must not reach the new meaning.
  settle(book);
  const element =
    findName(book, name, scope) ?? book.ensure('definedNames').add('definedName', { name, localSheetId: scope });
  element.text = formatFormula(formula);
}

export function removeName(book: Book, name: string, sheet: string | undefined): void {
  const element = findName(book, toStoredName(name), findScope(book, sheet));
  if (element) {
    warnOfLostSource(book, name);
    return removeWithEmptyParents(element);
  }
  const owner = sheet === undefined ? 'the workbook as a whole' : `the sheet ${quote(sheet)}`;
  throw new EparseError(
    'no-such-range',
    `${owner} has no name ${quote(name)}. Check its spelling, and whether it belongs to a sheet.`,
  );
}
