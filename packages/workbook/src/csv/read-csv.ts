import { formatAddress } from '../grid/area';
import type { GridBuilder } from '../grid/builder';
import { CellKind } from '../grid/grid';
import { EQUALS } from '../text/ascii';
import { toUtf8 } from '../text/decode';
import { FieldPool } from '../text/field-pool';
import { textInFormula } from '../text/text-formula';
import { VERBATIM } from '../text/own-texts';
import { TextSheet } from '../text/text-sheet';
import type { WorkbookBuilder } from '../workbook-builder';
import { findLayout, type Layout } from './dialect';
import { Splitter } from './splitter';

const MOST_EXPECTED_CELLS = 2 ** 25;
const USUAL_CELL_BYTES = 4;

interface StrayQuotes {
  unclosed: string[];
  swallowing: string[];
}

/** Two stray quotes in one column make a legal field out of the rows between them. It then holds a row's delimiters for each line break. */
function holdsRows(text: string, { delimiter, width }: Layout): boolean {
  if (width === 1 || !text.includes(delimiter)) return false;
  const breaks = text.split('\n').length - 1;
  const delimiters = text.split(delimiter).length - text.split(`${delimiter} `).length;
  return breaks > 0 && delimiters >= Math.max(2, breaks * (width - 1));
}

function placesOf(addresses: string[]): string {
  return addresses.length === 1 ? addresses[0]! : `${addresses[0]} and ${addresses.length - 1} more`;
}

function warnOfQuotes(book: WorkbookBuilder, { unclosed, swallowing }: StrayQuotes): void {
  if (unclosed.length > 0) {
    book.warn(
      'stray-quote',
      `a quotation mark in ${placesOf(unclosed)} is never closed, so it was read as a plain character. Check the cells beside it.`,
    );
  }
  if (swallowing.length > 0) {
    book.warn(
      'stray-quote',
      `the quoted text in ${placesOf(swallowing)} spans lines that look like rows. If they are, remove the stray quotation marks.`,
    );
  }
}

/** Returns the addresses of the cells with stray quotes. */
function addFields(layout: Layout, pool: FieldPool, cells: GridBuilder): StrayQuotes {
  const { body } = layout;
  const strays: StrayQuotes = { unclosed: [], swallowing: [] };
  const addAsItIs = (row: number, column: number, start: number, end: number): void =>
    cells.add(row, column, CellKind.Text, pool.add(start, end));
  for (const field = new Splitter(body, layout); field.next(); field.passSimple(addAsItIs)) {
    const { row, column, start, end } = field;
    if (start === end) continue;
    if (field.isUnclosed) strays.unclosed.push(formatAddress(row, column));
    if (!field.isEscaped && body[start] !== EQUALS) {
      addAsItIs(row, column, start, end);
      continue;
    }
    let text = body.toString('utf8', start, end);
    if (field.isEscaped) text = text.replaceAll('""', '"').replace(/\r\r\n|\r\n?/g, '\n');
    if (holdsRows(text, layout)) strays.swallowing.push(formatAddress(row, column));
    const verbatim = textInFormula(text);
    if (verbatim === undefined) cells.add(row, column, CellKind.Text, pool.replace(start, text));
    else if (verbatim !== '') cells.add(row, column, VERBATIM, pool.replace(start, verbatim));
  }
  return strays;
}

/** Reads delimited text in any encoding and dialect as one sheet. */
export async function readCsv(bytes: Buffer, book: WorkbookBuilder): Promise<void> {
  const layout = findLayout(await toUtf8(bytes, book), book.options);
  const expectedCells = Math.min(Math.ceil(layout.body.length / USUAL_CELL_BYTES), MOST_EXPECTED_CELLS);
  const pool = new FieldPool(layout.body, expectedCells);
  const sheet = new TextSheet(book, pool, expectedCells);
  warnOfQuotes(book, addFields(layout, pool, sheet.cells));
  // Where the decimal mark is a comma, programs separate fields by something else.
  sheet.finish(layout.delimiter === ',' && layout.width > 1);
}
