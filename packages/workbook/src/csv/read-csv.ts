import { optionName } from '../errors';
import { formatAddress } from '../grid/area';
import type { GridBuilder } from '../grid/builder';
import { CellKind } from '../grid/grid';
import { EQUALS, LINE_FEED } from '../text/ascii';
import { decodeUtf8 } from '../text/bytes';
import { toUtf8 } from '../text/decode';
import { FieldPool } from '../text/field-pool';
import { textInFormula } from '../text/text-formula';
import { VERBATIM } from '../text/compact-texts';
import { TextSheet } from '../text/text-sheet';
import type { WorkbookBuilder } from '../workbook-builder';
import { createUnescaper } from './quoting';
import { Splitter } from './splitter';
import { type DelimitedText, findStructure, type SpacedText } from './structure';

const MAX_EXPECTED_CELLS = 2 ** 25;
const USUAL_CELL_BYTES = 4;
/** Lines are decoded in batches, since a whole file may be longer than a string can be. */
const BATCH_BYTES = 2 ** 20;

interface StrayQuotes {
  unclosed: string[];
  swallowing: string[];
}

/** Two stray quotes in one column make a legal field out of the rows between them. It then holds a row's delimiters for each line break. */
function holdsRows(text: string, { dialect: { delimiter }, width }: DelimitedText): boolean {
  if (width === 1 || !text.includes(delimiter)) return false;
  const breaks = text.split('\n').length - 1;
  const delimiters = text.split(delimiter).length - text.split(`${delimiter} `).length;
  return breaks > 0 && delimiters >= Math.max(2, breaks * (width - 1));
}

function listAddresses(addresses: string[]): string {
  return addresses.length === 1 ? addresses[0]! : `${addresses[0]} and ${addresses.length - 1} more`;
}

function warnOfQuotes(book: WorkbookBuilder, { unclosed, swallowing }: StrayQuotes): void {
  if (unclosed.length > 0) {
    book.warn(
      'stray-quote',
      `a quotation mark in ${listAddresses(unclosed)} is never closed, so it was read as a plain character. Check the cells beside it.`,
    );
  }
  if (swallowing.length > 0) {
    book.warn(
      'stray-quote',
      `the quoted text in ${listAddresses(swallowing)} spans lines that look like rows. If they are, remove the stray quotation marks.`,
    );
  }
}

/** Returns the addresses of the cells with stray quotes. */
function addFields(file: DelimitedText, pool: FieldPool, cells: GridBuilder): StrayQuotes {
  const { body, dialect, hasShortHeader } = file;
  const unescape = createUnescaper(dialect);
  const strays: StrayQuotes = { unclosed: [], swallowing: [] };
  const addUnchanged = (row: number, column: number, start: number, end: number): void =>
    cells.add(row, column, CellKind.Text, pool.add(start, end));
  const field = new Splitter(body, dialect);
  const next = (): boolean => {
    // The first row goes field by field, as it may have to move.
    if (field.row > 0) field.readSimpleFields(addUnchanged);
    return field.next();
  };
  while (next()) {
    const { row, start, end } = field;
    const column = hasShortHeader && row === 0 ? field.column + 1 : field.column;
    if (start === end) continue;
    if (field.isUnclosed) strays.unclosed.push(formatAddress(row, column));
    if (!field.isEscaped && body[start] !== EQUALS) {
      addUnchanged(row, column, start, end);
      continue;
    }
    let text = decodeUtf8(body, start, end);
    if (field.isEscaped) text = unescape(text);
    if (holdsRows(text, file)) strays.swallowing.push(formatAddress(row, column));
    const verbatim = textInFormula(text);
    if (verbatim === undefined) cells.add(row, column, CellKind.Text, pool.replace(start, text));
    else if (verbatim !== '') cells.add(row, column, VERBATIM, pool.replace(start, verbatim));
  }
  return strays;
}

function readDelimited(file: DelimitedText, book: WorkbookBuilder): void {
  const expectedCells = Math.min(Math.ceil(file.body.length / USUAL_CELL_BYTES), MAX_EXPECTED_CELLS);
  const pool = new FieldPool(file.body, expectedCells);
  const sheet = new TextSheet(book, pool, expectedCells);
  warnOfQuotes(book, addFields(file, pool, sheet.cells));
  if (file.hasDoubtfulSpaces) {
    book.warn(
      'ambiguous-columns',
      `each line is read as one number with spaces between its thousands. If the spaces separate columns, set ${optionName('delimiter')} to space; if not, set ${optionName('thousands')} to a space.`,
    );
  }
  // Where the decimal mark is a comma, programs separate fields by something else.
  sheet.finish(file.dialect.delimiter === ',' && file.width > 1);
}

function readSpaced({ body, splitLine }: SpacedText, book: WorkbookBuilder): void {
  const sheet = new TextSheet(book);
  let row = 0;
  for (let start = 0, end = 0; start < body.length; start = end) {
    end = body.indexOf(LINE_FEED, start + BATCH_BYTES) + 1 || body.length;
    const lines = decodeUtf8(body, start, end).split(/\r*\n|\r/);
    if (end < body.length) lines.pop();
    for (const line of lines) {
      const fields = splitLine(line, row);
      if (!fields) continue;
      for (const [column, text] of fields.entries()) sheet.cells.addText(row, column, text);
      row++;
    }
  }
  sheet.finish();
}

/** Reads delimited, space-separated or fixed-width text, in any encoding, as one sheet. */
export async function readCsv(bytes: Uint8Array, book: WorkbookBuilder): Promise<void> {
  const file = findStructure(await toUtf8(bytes, book), book.options);
  if ('dialect' in file) readDelimited(file, book);
  else readSpaced(file, book);
}
