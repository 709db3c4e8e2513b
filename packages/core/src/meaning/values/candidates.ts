// Which texts of a table are tried as numbers, and which of them are judged together.
import { CellKind, findCell, type Grid, valueOf } from '@eparse/workbook';
import { cellFrom, lineFrom } from '@eparse/workbook/internal';
import { getGridTypes, TypeCode } from '../../cell-text/grid-types';
import { getPoolCache } from '../../cell-text/pool-cache';
import { addTo, most } from '../../counting';
import { MAX_FOOT_ROWS } from '../weights';
import { namesCodes } from '../words/headers';
import type { DigitBody, DigitCell } from './digit-cells';
import { endsInNote, splitFlag } from './split-flag';

export interface TextNumber extends DigitCell {
  /** Without its flag, and with a bracket that stands in the next cell. */
  text: string;
  flag: string | undefined;
  /** Where the rows have units of their own, the sign of its unit. The texts of a column that share it are judged together. */
  sign: string;
}

export interface Block extends DigitBody {
  grid: Grid;
}

const MAX_NUMBER_LENGTH = 40;

function textAt(grid: Grid, row: number, column: number): string {
  const cell = findCell(grid, row, column);
  return grid.kinds[cell] === CellKind.Text ? getPoolCache(grid).trimmedText(grid, cell) : '';
}

/** The texts under the header that have digits, by column. A header that comes again is none of them, nor is a note's `(5)`. */
function listTextNumbers({ grid, area, headerRows, digitCells, notes }: Block): Map<number, TextNumber[]> {
  const types = getGridTypes(grid);
  const byColumn = new Map<number, TextNumber[]>();
  const isHeader = (text: string, column: number): boolean => {
    for (let row = area.top; row < area.top + headerRows; row++) if (textAt(grid, row, column) === text) return true;
    return false;
  };
  const noted = new Map<number, number>();
  for (const { cell, column } of digitCells)
    if (endsInNote(types.pool.trimmedText(grid, cell))) noted.set(column, (noted.get(column) ?? 0) + 1);
  const height = area.bottom - area.top + 1 - headerRows;
  for (const { cell, row, column } of digitCells) {
    const mayHaveNote = (noted.get(column) ?? 0) < height / 2;
    const whole = types.pool.trimmedText(grid, cell);
    if (whole.length > MAX_NUMBER_LENGTH || (types.code(cell) === TypeCode.Period && isHeader(whole, column))) continue;
    if (/^\(\d\d?\)$/.test(whole) && notes.some(({ text }) => text.startsWith(whole))) continue;
    const [rest, flag] = splitFlag(
      whole.replace(/[，．０-９]/g, (wide) => wide.normalize('NFKC')),
      mayHaveNote,
    );
    // Company filings put the closing bracket of a negative number in a cell of its own, to keep the digits in line.
    const isCutOpen = /^\p{Sc}?\s?\([^)]+$/u.test(rest) && /^%?\)%?$/.test(textAt(grid, row, column + 1));
    addTo(byColumn, column, { cell, row, column, text: isCutOpen ? `${rest})` : rest, flag, sign: '' });
  }
  return byColumn;
}

/** `7 a`, `7 b` and `8 a` name classes or rooms: small whole numbers that differ by their letters. */
function areLetteredNames(texts: TextNumber[]): boolean {
  const lettered = texts.filter(({ flag }) => flag !== undefined && /^[a-z]$/.test(flag));
  return lettered.some(({ flag }) => flag === 'a') && lettered.every(({ text }) => /^\d{1,3}$/.test(text));
}

/** Whether `1.10` follows 1.9. It was typed as text so that it would not become 1.1. */
const countsPastNine = (grid: Grid, { text, row, column }: TextNumber): boolean =>
  /^\d+\.10$/.test(text) && String(valueOf(grid, findCell(grid, row - 1, column))) === text.replace(/10$/, '9');

/** Whoever stores an id or a numbering as text means it to stay so. */
function areNames({ grid, area, headerRows }: Block, column: number, texts: TextNumber[]): boolean {
  const header = headerRows > 0 ? textAt(grid, area.top + headerRows - 1, column) : '';
  return namesCodes(header) || areLetteredNames(texts) || texts.some((text) => countsPastNine(grid, text));
}

/** Japanese and Korean reports write `△` or `▲` for minus. Elsewhere, or beside `▼`, it points up. */
function readTriangles({ grid, area }: Block, numbers: TextNumber[]): void {
  const marked = numbers.filter(({ text }) => /^[△▲]/.test(text));
  if (marked.length === 0 || numbers.some(({ text }) => /^[▽▼]/.test(text))) return;
  const isNamedInEasternScript = ({ row, column }: TextNumber): boolean =>
    /[\u3041-\ud7a3]/.test(textAt(grid, row, area.left) + textAt(grid, area.top, column));
  if (marked.some(isNamedInEasternScript)) for (const number of marked) number.text = number.text.replace(/^.\s*/, '-');
}

const signOf = (text: string): string => /%|\p{Sc}/u.exec(text)?.[0] ?? '';

/**
 * In a statement, one row may be in dollars and the next in percent. No column then has one unit, but each row has.
 * Several currencies are more likely a list's, whose amounts must not be added up.
 */
function haveRowUnits(columns: TextNumber[][]): boolean {
  const byRow = new Map<number, string[]>();
  for (const { row, text } of columns.flat()) addTo(byRow, row, signOf(text));
  const currencies = new Set([...byRow.values()].flat().filter((sign) => !'%¢'.includes(sign)));
  return (
    currencies.size <= 1 &&
    most([...byRow.values()], (signs) => signs.length > 1 && signs.every((sign) => sign === signs[0]))
  );
}

/** Whether a word is all that labels its row, from a column of numbers, as `Subtotal` does under an invoice's prices. */
export function labelsFoot({ grid, area, headerRows }: Block, row: number, column: number): boolean {
  const first = cellFrom(grid, lineFrom(grid, row), area.left);
  const isFirst = column > area.left && row > area.top + headerRows && first === findCell(grid, row, column);
  return isFirst && area.bottom - row < MAX_FOOT_ROWS && getGridTypes(grid).code(first) === TypeCode.Word;
}

/** The columns of a table that may hold numbers as text. The reader of a text file has judged the plain ones already. */
export function findCandidates(table: Block, isTextFile: boolean): Map<number, TextNumber[]> {
  const isMarked = ({ cell, text, sign }: TextNumber): boolean =>
    sign !== '' || text !== getPoolCache(table.grid).trimmedText(table.grid, cell);
  const byColumn = listTextNumbers(table);
  for (const [column, texts] of byColumn) if (areNames(table, column, texts)) byColumn.delete(column);
  readTriangles(table, [...byColumn.values()].flat());
  const mixed = [...byColumn.values()].filter(
    (texts) => new Set(texts.map(({ text }) => signOf(text)).filter(Boolean)).size > 1,
  );
  if (haveRowUnits(mixed)) for (const number of mixed.flat()) number.sign = signOf(number.text);
  for (const [column, texts] of byColumn)
    if (isTextFile && !texts.some(isMarked) && !labelsFoot(table, table.area.bottom, column)) byColumn.delete(column);
  return byColumn;
}
