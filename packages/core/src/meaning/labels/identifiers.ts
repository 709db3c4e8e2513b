// Numbers that identify something, such as accounts, are labels wherever their column stands. They add up to nothing.
import { isYear } from '../../cell-text/cell-type';
import { memoize } from '../../memoize';
import type { Body } from '../body';
import { type ColumnProfile, holdsNumbers, listNumberColumns } from '../column-profile';
import { LIMITS } from '../weights';
import { mayNameIdentifiers, namesIdentifiers, namesQuantity } from '../words/headers';
import { namesSide } from '../words/totals';

const MAX_CHECKED_LINES = 50;
const MIN_LISTED_CODES = 4;
const STEM_DIGITS = 3;

/** The tables of a workbook repeat their headers. */
const MAX_KNOWN_HEADERS = 5000;

/**
 * How far a header says that its numbers are identifiers. A `side` is debit or credit, and an `acronym` may name a
 * system of codes. An `open` one says neither that nor the opposite.
 */
const readSign = memoize(MAX_KNOWN_HEADERS, (written: string) => {
  const header = written.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ');
  if (namesIdentifiers(header)) return 'sure';
  if (mayNameIdentifiers(header.replace(/(?<=\p{Ll}) [A-Z]{1,3}$/u, ''))) return 'possible';
  if (/\d/.test(header) || namesQuantity(header)) return 'none';
  return namesSide(header) && header.length > 2 ? 'side' : /^[A-Z]{2,6}$/.test(header) ? 'acronym' : 'open';
});

/** The first numbers of a column if they are whole and shown with no separator, or else none. */
function readCodes(body: Body, lines: number[], column: number): string[] {
  const codes: string[] = [];
  for (const cell of body.cellsInColumn(lines, column)) {
    if (body.isWord(cell) || body.typeOf(cell) === 'mark') continue;
    if (!/^\d+$/.test(body.content(cell)) || !/^[0@ -]*$/.test(body.style(cell).numberFormat)) return [];
    codes.push(body.content(cell));
  }
  return codes;
}

const haveOneLength = (codes: string[]): boolean => codes.every(({ length }) => length === codes[0]!.length);

/** A list is often in the order of its codes, and seldom in the rising order of its amounts. */
const areListed = (codes: string[]): boolean =>
  codes.length >= MIN_LISTED_CODES && codes.every((code, at) => at === 0 || code >= codes[at - 1]!);

/** Orders and invoices are numbered as they come. */
const areSuccessive = (codes: string[]): boolean =>
  codes.length >= MIN_LISTED_CODES && codes.every((code, at) => +code === +codes[0]! + at) && !isYear(+codes[0]!);

/** Long numbers that start alike, beside names that all differ. The amounts of different things would not. */
const shareStem = (codes: string[], names: string[]): boolean =>
  codes.length > 2 &&
  new Set(codes).size === codes.length &&
  new Set(names).size === names.length &&
  codes.every((code) => code.length > 2 * STEM_DIGITS && code.startsWith(codes[0]!.slice(0, STEM_DIGITS)));

/** A journal may name an account under debit and under credit in each row, and give the amount after them. */
function namesBothAccounts(body: Body, headers: string[], column: number, lines: number[], codes: string[]): boolean {
  const other = [column - 1, column + 1].find((side) => readSign(headers[side] ?? '') === 'side');
  if (other === undefined || !headers.slice(Math.max(column, other) + 1).some(namesQuantity)) return false;
  const both = codes.concat(readCodes(body, lines, other));
  return both.length === 2 * codes.length && haveOneLength(both);
}

/** Whether the next two columns of numbers are debit and credit: each has amounts, and no row has both. */
function precedesDebitAndCredit(body: Body, profile: ColumnProfile, column: number, lines: number[]): boolean {
  const pair = listNumberColumns(profile, column + 1).slice(0, 2);
  const counts = lines.map((line) => pair.filter((side) => body.cellAt(line, side) >= 0).length);
  return (
    pair.length === 2 &&
    2 * profile.figures[column]! > lines.length &&
    counts.every((count, place) => count === 1 || body.cellAt(lines[place]!, column) < 0)
  );
}

/** Whole numbers, shown with no separator, that their header or their place calls identifiers. The table has values too. */
export function holdsIdentifiers(body: Body, profile: ColumnProfile, headers: string[], column: number): boolean {
  const sign = readSign(headers[column]!);
  const followsNames = column > 0 && profile.words[column - 1]! > 0;
  if (sign === 'none' || ((sign === 'open' || sign === 'acronym') && !followsNames)) return false;
  const lines = body.sample.slice(0, MAX_CHECKED_LINES);
  const codes = readCodes(body, lines, column);
  const holdsValues = (name: string, other: number): boolean =>
    other !== column && holdsNumbers(profile, other) && readSign(name) !== 'sure';
  if (codes.length === 0 || !headers.some(holdsValues)) return false;
  if (sign === 'sure') return true;
  if (!haveOneLength(codes)) return false;
  const standsOut =
    sign === 'acronym' && new Set(codes).size === codes.length && headers.some((name) => /\p{Ll}/u.test(name));
  if ((sign === 'possible' || standsOut) && codes[0]!.length > 1 && areListed(codes)) return true;
  if (codes[0]!.length < LIMITS.codeDigits) return false;
  if (sign === 'side') return namesBothAccounts(body, headers, column, lines, codes);
  return (
    sign === 'possible' ||
    areSuccessive(codes) ||
    (followsNames && shareStem(codes, body.contents(body.cellsInColumn(lines, column - 1)))) ||
    codes.some((code) => code.startsWith('0')) ||
    precedesDebitAndCredit(body, profile, column, lines)
  );
}
