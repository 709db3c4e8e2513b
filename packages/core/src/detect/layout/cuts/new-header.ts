// A row starts a new table if it heads the rows under it and could not be one of the rows above it.
import { areNames, contrastOf, isSparse, profileOf, recursIn, shareNamed, widthOf } from '../cells/columns';
import { count, hasFigures, hasValues, isBold, isFigure, isWord, most, type Row, standsOut } from '../cells/row';
import type { Seam } from './seams';

const TALLEST_HEADER = 6;

const isApart = ({ gap, lines }: Seam): boolean => gap + lines > 0;
const areEven = (rows: Row[]): boolean =>
  rows.every(({ cells, left }) => cells.length === rows[0]!.cells.length && left === rows[0]!.left);

/** Whether the table so far is more than its header. */
function hasBody({ head, above, gap }: Seam): boolean {
  if (above.some(hasFigures) || above.length > TALLEST_HEADER || gap > 1) return true;
  if (gap > 0) return above.length > 3 || (above.length > 1 && areEven(above));
  return above.length > 2 && areEven(above) && standsOut(head[0]!, above.at(-1)!);
}

/** The same header again, perhaps with another corner. In a table of words it takes more to part the two. */
function repeatsHead(seam: Seam): boolean {
  const [[header, first], [row, next]] = [seam.head, seam.below];
  if (!first || !next || row!.cells.length !== header!.cells.length) return false;
  const names = row!.cells.slice(row!.cells.length > 2 ? 1 : 0);
  const isRepeat =
    names.every((cell) => recursIn([header!], cell)) && !names.some((cell) => recursIn([first, next], cell));
  return isRepeat && (isApart(seam) || hasFigures(next));
}

/** The rows under the seam that may be a header, and the first rows of values under them. */
function headerAndBody(below: Row[]): [header: Row[], body: Row[]] | undefined {
  const isData = below.some(hasFigures) ? hasFigures : hasValues;
  const start = below.findIndex((row, index) => index > 0 && isData(row));
  const header = below.slice(0, start);
  const hangsTogether = header.every((row, index) => index === 0 || row.top - header[index - 1]!.bottom <= 2);
  const areRecords = header.length > 2 && areEven(header.slice(0, 3));
  if (start < 0 || start > TALLEST_HEADER || !hangsTogether || areRecords) return undefined;
  return [header, below.slice(start, start + 3).filter(isData)];
}

/** With no gap and no formatting, only a full row of names, between rows of figures, is a header. */
function isPlainHeader({ above }: Seam, header: Row[], body: Row[], names: number): boolean {
  const row = header[0]!;
  const hasRepeats = row.cells.some((cell, index) => isWord(cell) && cell.text === row.cells[index - 1]?.text);
  if (body.length < 2 || hasRepeats) return false;
  const isNewShape = row.right !== above.at(-1)!.right && body.every(({ right }) => right === row.right);
  const endsFigures = above.slice(-2).every(hasFigures);
  return names > 1 ? isNewShape || (endsFigures && header.length === 1) : isNewShape && endsFigures;
}

/** Whether the first rows under the seam are words or periods over columns of figures or dates. */
function headsValues(seam: Seam): boolean {
  const { head, above, below, gap } = seam;
  const [header, body] = headerAndBody(below) ?? [];
  if (!header || !body) return false;
  const [row, profile] = [header[0]!, profileOf(body)];
  const { unlike, alike } = contrastOf(row, profile);
  const share = shareNamed(header, profile);
  const isSetOff = standsOut(row, body[0]!);
  if (share < 0.5) return false;
  if (unlike.length <= alike.length) return gap > 0 && isSetOff && alike.length === 0;
  if (isSetOff) return header.length > 1 || areNames(unlike, [...above.filter(hasFigures), ...body]);
  if (!areNames(unlike, [...above.filter(hasFigures), ...header.slice(1), ...body])) return false;

  // One year beside a label is more likely an amount, unless the table above has years for names too.
  if (unlike.length === 1 && !isWord(unlike[0]!) && row.left <= body[0]!.left && !hasValues(head[0]!)) return false;
  if (!isApart(seam)) return share === 1 && isPlainHeader(seam, header, body, unlike.length);
  // Where each row has a kind of its own, as in a form, a word among figures is nothing new.
  const isForm = above.slice(1).some(hasFigures) && !most(above.slice(1).slice(-4), hasFigures);
  return !(isForm && row.cells.length === above.at(-1)!.cells.length);
}

/** Whether the row under the seam heads rows of words: it is set off from them, or the table above is one of figures. */
function headsWords(seam: Seam): boolean {
  const { head, above, below, block, gap, lines } = seam;
  const [row, next, third] = below as [Row, Row?, Row?];
  if (!next || hasValues(row) || isSparse(row, widthOf(below))) return false;
  const isSetLikeHead = isBold(head[0]!) && isBold(row) && !isBold(next) && row.cells.length >= next.cells.length;
  if (gap === 0) return isSetLikeHead && (lines > 0 || !isBold(above.at(-1)!));
  if (standsOut(row, next) && (isBold(row) || standsOut(row, third ?? next))) return true;
  if (block.length < 2 || block.some(hasFigures)) return false;
  const isWellApart = gap > 2 || (gap > 1 && lines > 0);
  if (!most(above, hasFigures)) return isWellApart && !row.cells.some((cell) => recursIn(above, cell));
  const names = contrastOf(row, profileOf(above.filter(hasFigures))).unlike;
  return names.some(({ left }) => left > row.left) && areNames(names, [...above.filter(hasFigures), next]);
}

/** A header may hold a few figures, such as a year that was typed as -2024. */
function isMostlyNames(seam: Seam): boolean {
  const row = seam.below[0]!;
  const { unlike } = contrastOf(row, profileOf(seam.above.filter(hasFigures)));
  return isApart(seam) && unlike.length > 1 && 2 * count(row.cells, isFigure) < row.cells.length;
}

export function startsHeader(seam: Seam): boolean {
  const row = seam.below[0]!;
  const isUnderMerge = seam.above.some(({ bottom }) => bottom >= row.top) && row.left > seam.head[0]!.left;
  if (isUnderMerge || !hasBody(seam) || row.cells.slice(1).every(({ role }) => role === 'mark')) return false;
  if (hasFigures(row)) return isMostlyNames(seam) && headsValues(seam);
  return repeatsHead(seam) || headsValues(seam) || headsWords(seam);
}
