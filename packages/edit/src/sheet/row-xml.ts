// Rows and cells as the XML of a sheet spells them (ECMA-376 part 1, 18.3.1.73 and 18.3.1.4). Only their places are
// read: all else passes through as text.
import { columnLetters } from '@eparse/workbook/internal';
import { damaged, quote } from '../errors';
import { ATTRIBUTES, getAttribute, withAttribute } from '../xml/text';

export interface Cell {
  column: number;
  /** All but its address. */
  attributes: string;
  /** The XML inside it. */
  content: string;
}

export interface Row {
  /** Counted from 0. */
  index: number;
  /** All but its number and `spans`, a hint at its columns that an edit would make false. */
  attributes: string;
  /** From left to right. */
  cells: Cell[];
}

const PREFIX = String.raw`(?:[\w.-]+:)?`;
/** The address is nearly always the first attribute, and is then read without a further search. */
const ROW_START = new RegExp(String.raw`<${PREFIX}row(?: r="(\d+)")?(${ATTRIBUTES})/?>`, 'g');
const CELL = new RegExp(
  String.raw`<${PREFIX}c(?: r="([A-Z]+)\d+")?(${ATTRIBUTES})(?:/>|>([^]*?)</${PREFIX}c\s*>)`,
  'g',
);
const CONTENT = new RegExp(String.raw`<${PREFIX}(?:f[\s/>]|is[\s>]|v${ATTRIBUTES}>[^<])`);

/** Whether a cell has a value or a formula, and not only a style. */
export const isFilled = ({ content }: Cell): boolean => CONTENT.test(content);

export const emptyRow = (index: number): Row => ({ index, attributes: '', cells: [] });

export const getStyle = (cell: Cell | undefined): number => Number(getAttribute(cell?.attributes ?? '', 's') ?? 0);

export const blankCell = (column: number, style: number): Cell => ({
  column,
  attributes: style === 0 ? '' : ` s="${style}"`,
  content: '',
});

export const findCell = (row: Row | undefined, column: number): Cell | undefined =>
  row?.cells.find((cell) => cell.column === column);

/** Puts cells into a row, in place of those in their columns. */
export function putCells(row: Row, cells: Cell[]): void {
  const columns = new Set(cells.map(({ column }) => column));
  row.cells = [...row.cells.filter(({ column }) => !columns.has(column)), ...cells].sort((a, b) => a.column - b.column);
}

function columnIndex(letters: string): number {
  let number = 0;
  for (let at = 0; at < letters.length; at++) number = number * 26 + letters.charCodeAt(at) - 64;
  return number - 1;
}

function parseCells(xml: string): Cell[] {
  const cells: Cell[] = [];
  let column = -1;
  let isSorted = true;
  CELL.lastIndex = 0;
  for (let match = CELL.exec(xml); match; match = CELL.exec(xml)) {
    let letters = match[1];
    let attributes = match[2]!;
    if (letters === undefined) {
      letters = /[A-Z]+/.exec(getAttribute(attributes, 'r')?.toUpperCase() ?? '')?.[0];
      attributes = withAttribute(attributes, 'r', undefined);
    }
    const next = letters === undefined ? column + 1 : columnIndex(letters);
    isSorted &&= next > column;
    column = next;
    cells.push({ column, attributes, content: match[3] ?? '' });
  }
  return isSorted ? cells : cells.sort((a, b) => a.column - b.column);
}

/** Visits the rows in `xml`. One without a number follows the one before it, which for the first is `previous`. */
function scanRows(
  xml: string,
  previous: number,
  visit: (index: number, attributes: string, content: string) => void,
): void {
  ROW_START.lastIndex = 0;
  let index = previous;
  for (let match = ROW_START.exec(xml); match;) {
    const start = ROW_START.lastIndex;
    const next = ROW_START.exec(xml);
    const content = xml.slice(start, next?.index);
    let attributes = match[2]!;
    let number = match[1];
    if (number === undefined) {
      number = getAttribute(attributes, 'r') ?? /^[^>]*\sr=["'][A-Z]+(\d+)/.exec(content)?.[1];
      attributes = withAttribute(attributes, 'r', undefined);
    }
    index = Number(number) > 0 ? Number(number) - 1 : index + 1;
    visit(index, attributes, content);
    match = next;
  }
}

export function parseRows(xml: string, previous: number): Row[] {
  const rows: Row[] = [];
  scanRows(xml, previous, (index, attributes, content) => {
    const kept = attributes.includes('spans') ? withAttribute(attributes, 'spans', undefined) : attributes;
    rows.push({ index, attributes: kept, cells: parseCells(content) });
  });
  return rows;
}

/** The first and the last row in `xml`, without reading their cells; undefined if there is none. */
export function findRowSpan(xml: string, previous: number, sheet: string): { first: number; last: number } | undefined {
  let first: number | undefined;
  let last = previous;
  scanRows(xml, previous, (index) => {
    if (index <= last) throw damaged(`row ${index + 1} of the sheet ${quote(sheet)} is out of order`);
    first ??= index;
    last = index;
  });
  return first === undefined ? undefined : { first, last };
}

const letters: string[] = [];

/** `prefix` is that of the sheet's own elements. */
export function formatRow({ index, attributes, cells }: Row, prefix: string): string {
  const number = String(index + 1);
  let xml = `<${prefix}row r="${number}"${attributes}>`;
  for (const { column, attributes, content } of cells) {
    xml += `<${prefix}c r="${(letters[column] ??= columnLetters(column))}${number}"${attributes}`;
    xml += content === '' ? '/>' : `>${content}</${prefix}c>`;
  }
  return `${xml}</${prefix}row>`;
}
