// Numbers that identify something, such as accounts, are labels wherever their column stands. They add up to nothing.
import { memoize } from '../../memoize';
import type { Body } from '../body';
import { type ColumnProfile, holdsNumbers, listNumberColumns } from '../column-profile';
import { LIMITS } from '../weights';
import { mayNameIdentifiers, namesIdentifiers, namesQuantity } from '../words/headers';

const MAX_CHECKED_LINES = 50;

/** The tables of a workbook repeat their headers. */
const MAX_KNOWN_HEADERS = 5000;

/** How far a header says that its numbers are identifiers. An `open` one says neither that nor the opposite. */
const readSign = memoize(MAX_KNOWN_HEADERS, (header: string) => {
  if (namesIdentifiers(header)) return 'sure';
  if (mayNameIdentifiers(header)) return 'possible';
  return /\d/.test(header) || namesQuantity(header) ? 'none' : 'open';
});

/** Whether the next two columns of numbers are debit and credit: each has amounts, and no row has both. */
function precedesDebitAndCredit(body: Body, profile: ColumnProfile, column: number, lines: number[]): boolean {
  const pair = listNumberColumns(profile, column + 1).slice(0, 2);
  const counts = lines.map((line) => pair.filter((side) => body.cellAt(line, side) >= 0).length);
  return pair.length === 2 && counts.every((count, place) => count === 1 || body.cellAt(lines[place]!, column) < 0);
}

/** Whole numbers, shown with no separator, that their header or their place calls identifiers. The table has values too. */
export function holdsIdentifiers(body: Body, profile: ColumnProfile, headers: string[], column: number): boolean {
  const header = headers[column]!;
  const sign = readSign(header);
  const isNamed = sign === 'sure';
  if (sign === 'none' || (sign === 'open' && !(column > 0 && profile.words[column - 1]! > 0))) return false;
  const lines = body.sample.slice(0, MAX_CHECKED_LINES);
  const cells = body.cellsInColumn(lines, column).filter((cell) => !body.isWord(cell) && body.typeOf(cell) !== 'mark');
  const isPlain = (cell: number): boolean =>
    /^\d+$/.test(body.content(cell)) && /^[0@ -]*$/.test(body.style(cell).numberFormat);
  if (cells.length === 0 || !cells.every(isPlain)) return false;
  if (!headers.some((name, other) => other !== column && holdsNumbers(profile, other) && !namesIdentifiers(name)))
    return false;
  if (isNamed) return true;
  const codes = body.contents(cells);
  if (!codes.every(({ length }) => length >= LIMITS.codeDigits && length === codes[0]!.length)) return false;
  return (
    sign === 'possible' ||
    codes.some((code) => code.startsWith('0')) ||
    precedesDebitAndCredit(body, profile, column, lines)
  );
}
