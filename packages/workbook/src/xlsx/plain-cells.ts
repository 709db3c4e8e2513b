// The hot path. Nearly every cell of every workbook is spelled in one of a few ways, which are read here byte by byte.
// At anything else, or at a cell that a chunk border cuts, it stops, and the general scanner reads that element.
import { GREATER_THAN, LESS_THAN, QUOTE, SLASH, SPACE, startsWith, ZERO } from '../xml/bytes';
import { CellType, type CellWriter } from './cell-writer';
import { parseDecimal } from './decimal';
import { plainTextEnd } from './rich-text';

const NOT_PLAIN = -1;
const code = (character: string): number => character.charCodeAt(0);
const [A, Z, NINE, EQUALS] = [code('A'), code('Z'), code('9'), code('=')];
const [B, C, F, H, N, R, S, T, V] = [...'bcfhnrstv'].map(code);

/** Reads whole plain rows and cells from `position`, and returns where it stopped. */
export function readPlainCells(bytes: Buffer, position: number, writer: CellWriter): number {
  let at = position;
  while (bytes[at] === LESS_THAN) {
    let next = NOT_PLAIN;
    if (bytes[at + 1] === C) next = readCell(bytes, at + 2, writer);
    else if (bytes[at + 1] === SLASH) {
      // The end of one row with the start of the next leaves the nesting as it was.
      if (startsWith(bytes, at + 2, 'row><row r="')) next = readRowStart(bytes, at + 14, writer);
    }
    if (next === NOT_PLAIN) break;
    at = next;
  }
  return at;
}

function readRowStart(bytes: Buffer, start: number, writer: CellWriter): number {
  let at = start;
  let row = 0;
  for (let byte = bytes[at]!; byte >= ZERO && byte <= NINE; byte = bytes[++at]!) row = row * 10 + byte - ZERO;
  if (row === 0 || bytes[at] !== QUOTE) return NOT_PLAIN;
  for (at++; at < bytes.length && bytes[at] !== GREATER_THAN; at++) {
    if (bytes[at] === H && startsWith(bytes, at, 'hidden')) return NOT_PLAIN;
  }
  // A `>` after a quote cannot be inside one of a row's values, which are numbers and flags.
  if (at === bytes.length || bytes[at - 1] !== QUOTE) return NOT_PLAIN;
  writer.row = row - 1;
  writer.column = -1;
  return at + 1;
}

const isAttribute = (bytes: Buffer, at: number, letter: number | undefined): boolean =>
  bytes[at + 1] === letter && bytes[at] === SPACE && bytes[at + 2] === EQUALS && bytes[at + 3] === QUOTE;

function readCell(bytes: Buffer, start: number, writer: CellWriter): number {
  if (!isAttribute(bytes, start, R)) return NOT_PLAIN;
  let at = start + 4;
  let byte = bytes[at]!;
  let column = 0;
  let row = 0;
  for (; byte >= A && byte <= Z; byte = bytes[++at]!) column = column * 26 + byte - A + 1;
  for (; byte >= ZERO && byte <= NINE; byte = bytes[++at]!) row = row * 10 + byte - ZERO;
  if (byte !== QUOTE || column === 0 || row === 0 || at - start > 14 || column > 18_278) return NOT_PLAIN;
  at++;

  let format = 0;
  if (isAttribute(bytes, at, S)) {
    for (byte = bytes[(at += 4)]!; byte >= ZERO && byte <= NINE; byte = bytes[++at]!)
      format = format * 10 + byte - ZERO;
    if (byte !== QUOTE) return NOT_PLAIN;
    at++;
  }

  let type: CellType = CellType.Number;
  if (isAttribute(bytes, at, T)) {
    byte = bytes[at + 4]!;
    if (bytes[at + 5] === QUOTE && (byte === S || byte === B || byte === N)) {
      type = byte === S ? CellType.Shared : byte === B ? CellType.Boolean : CellType.Number;
      at += 6;
    } else if (startsWith(bytes, at + 4, 'str"')) {
      type = CellType.Text;
      at += 8;
    } else if (startsWith(bytes, at + 4, 'inlineStr"')) {
      type = CellType.Inline;
      at += 14;
    } else return NOT_PLAIN;
  }

  writer.row = row - 1;
  writer.column = column - 1;
  if (bytes[at] === SLASH) return bytes[at + 1] === GREATER_THAN ? at + 2 : NOT_PLAIN;
  if (bytes[at] !== GREATER_THAN || bytes[at + 1] !== LESS_THAN) return NOT_PLAIN;
  at++;
  if (type === CellType.Inline) return readText(bytes, at, '<is><t>', '</t></is></c>', format, writer);
  if (bytes[at + 1] === F && (at = skipFormula(bytes, at + 2)) === NOT_PLAIN) return NOT_PLAIN;
  if (type === CellType.Text) return readText(bytes, at, '<v>', '</v></c>', format, writer);
  return readNumber(bytes, at, type, format, writer);
}

function readNumber(bytes: Buffer, open: number, type: CellType, format: number, writer: CellWriter): number {
  if (bytes[open] !== LESS_THAN || bytes[open + 1] !== V || bytes[open + 2] !== GREATER_THAN) return NOT_PLAIN;
  const start = open + 3;
  let end = start;
  while (end < bytes.length && bytes[end] !== LESS_THAN) end++;
  if (!isEndTag(bytes, end, V) || !isEndTag(bytes, end + 4, C)) return NOT_PLAIN;
  let number = parseDecimal(bytes, start, end);
  if (Number.isNaN(number)) number = parseExponent(bytes, start, end);
  if (!Number.isFinite(number)) return NOT_PLAIN;
  writer.number(type, format, number);
  return end + 8;
}

function parseExponent(bytes: Buffer, start: number, end: number): number {
  const text = bytes.toString('latin1', start, end);
  return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
}

const isEndTag = (bytes: Buffer, at: number, letter: number | undefined): boolean =>
  bytes[at] === LESS_THAN && bytes[at + 1] === SLASH && bytes[at + 2] === letter && bytes[at + 3] === GREATER_THAN;

function readText(bytes: Buffer, at: number, open: string, close: string, format: number, writer: CellWriter): number {
  if (!startsWith(bytes, at, open)) return NOT_PLAIN;
  const end = plainTextEnd(bytes, at + open.length);
  if (!startsWith(bytes, end, close)) return NOT_PLAIN;
  writer.utf8(format, bytes, at + open.length, end);
  return end + close.length;
}

/** Passes `<f …>…</f>` or `<f …/>`, from just after its name. Neither an attribute nor the formula can hold a `<`. */
function skipFormula(bytes: Buffer, start: number): number {
  if (bytes[start] !== SPACE && bytes[start] !== GREATER_THAN) return NOT_PLAIN;
  let at = start;
  while (at < bytes.length && bytes[at] !== LESS_THAN) at++;
  if (isEndTag(bytes, at, F)) return at + 4;
  return bytes[at - 2] === SLASH && bytes[at - 1] === GREATER_THAN ? at : NOT_PLAIN;
}
