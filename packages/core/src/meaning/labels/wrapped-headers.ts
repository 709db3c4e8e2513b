// A header that is too long for its column may be typed over several rows. Its lines are one step of the path.
import { findCell, styleOf } from '@eparse/workbook';
import { isBracketed } from '../../cell-text/wording';
import type { TableCells } from '../../table/data';
import { endsInLinkWord, keepsHyphen, qualifiesNoun, startsWithLinkWord } from '../words/headers';
import { isUnit } from '../words/units';

/** With no sign in their wording, lines longer than this are two headers. */
const MAX_PLAIN_LINE_LENGTH = 16;
/** With no sign in their wording, more header rows than this are a list of facts about each column. */
const MAX_PLAIN_LINES = 4;
/** With no sign in their wording, so many columns of a row must each have an upper line to themselves. */
const MIN_PLAIN_WRAPS = 2;

/** How two texts, one above the other, read: as one phrase for sure or likely, possibly so, or as two. */
type Reading = 'sure' | 'likely' | 'possible' | 'apart';

const HYPHEN_AT_END = /\p{L}-$/u;
const SLASH_AT_END = /\p{L}{2}\/$/u;
const isLatin = (text: string): boolean => /[a-z]/i.test(text);
const startsInLowerCase = (text: string): boolean => /^\p{Ll}/u.test(text);

/** Two lines as one text, with a word that was broken between them made whole. */
export function joinLines(upper: string, lower: string): string {
  if (SLASH_AT_END.test(upper)) return upper + lower;
  if (!HYPHEN_AT_END.test(upper) || (startsWithLinkWord(lower) && lower.includes(' '))) return `${upper} ${lower}`;
  const isOneWord = startsInLowerCase(lower) && !keepsHyphen(upper) && !/^\S+-\S/.test(lower);
  return (isOneWord ? upper.slice(0, -1) : upper) + lower;
}

/** `isFirst` tells that no line stands above `upper`. */
function readPair(upper: string, lower: string, isFirst: boolean): Reading {
  if (upper === '' || lower === '' || upper === lower) return 'apart';
  if (HYPHEN_AT_END.test(upper) || SLASH_AT_END.test(upper) || endsInLinkWord(upper)) return 'sure';
  const areWords =
    /\p{L}|^[%#]$/u.test(upper) && /\p{L}{2}/u.test(lower) && !/[\d_:]/.test(upper) && !/_|^#/.test(lower);
  if (!areWords || isLatin(upper) !== isLatin(lower) || isBracketed(upper) || isUnit(lower, true)) return 'apart';
  if (startsWithLinkWord(lower)) return 'sure';
  if (startsInLowerCase(lower)) return isFirst && startsInLowerCase(upper) ? 'apart' : 'likely';
  return Math.max(upper.length, lower.length) <= MAX_PLAIN_LINE_LENGTH && !/\d/.test(lower) ? 'possible' : 'apart';
}

/** Whether two cells of a column are set alike, with no line between them. */
function areSetAlike({ grid, area }: TableCells, row: number, column: number): boolean {
  const [upper, lower] = [row, row + 1].map((place) => findCell(grid, area.top + place, area.left + column));
  if (upper! < 0 || lower! < 0) return false;
  const [a, b] = [styleOf(grid, upper!), styleOf(grid, lower!)];
  return a.bold === b.bold && a.italic === b.italic && a.fill === b.fill && !a.borderBottom && !b.borderTop;
}

function findWrapsInRow(table: TableCells, header: string[][], row: number): boolean[] {
  const { area, merges } = table;
  const [uppers, lowers] = [header[row]!, header[row + 1]!];
  const groups = merges.filter(
    ({ top, left, right }) => top === area.top + row && lowers[left - area.left] !== lowers[right - area.left],
  );
  const readings = uppers.map((upper, column): Reading => {
    const isInGroup = groups.some(({ left, right }) => left <= area.left + column && area.left + column <= right);
    const reading = isInGroup ? 'apart' : readPair(upper, lowers[column]!, !header[row - 1]?.[column]);
    return reading === 'sure' || reading === 'apart' || areSetAlike(table, row, column) ? reading : 'apart';
  });
  const isTwin = (column: number, other: number): boolean =>
    uppers[other] === uppers[column] && lowers[other] !== lowers[column];
  /** An export writes the label of a group over each of its columns. */
  const hasTwin = (column: number): boolean => isTwin(column, column - 1) || isTwin(column, column + 1);
  const hasOpenRight = (column: number): boolean => uppers[column + 1] === '' && lowers[column + 1] !== '';
  const occursAgain = (column: number): boolean =>
    lowers.indexOf(lowers[column]!) !== lowers.lastIndexOf(lowers[column]!);
  /** The name to the right has nothing above it, and needs what stands above this one. */
  const headsNext = (column: number): boolean =>
    hasOpenRight(column) && (startsInLowerCase(lowers[column + 1]!) || occursAgain(column + 1));

  const filled = [...uppers.keys()].filter((column) => uppers[column] !== '' && uppers[column] !== lowers[column]);
  const singles = filled.filter((column) => readings[column] !== 'apart' && !hasTwin(column) && !hasOpenRight(column));
  const hasSign = singles.some((column) => readings[column] !== 'possible');
  const areDistinct = new Set(singles.map((column) => lowers[column])).size > singles.length / 2;
  // Translations stand in two full rows, with no word twice.
  const couldBeTranslated = lowers.every(
    (lower, column) =>
      (uppers[column] === '') === (lower === '') &&
      !qualifiesNoun(uppers[column]!) &&
      (lower === '' || !occursAgain(column)),
  );
  const isWrappedRow =
    groups.length === 0 &&
    (hasSign || (singles.length >= Math.max(MIN_PLAIN_WRAPS, filled.length / 2) && areDistinct && !couldBeTranslated));
  const isRowOfUnits = filled.every((column) => column < table.headerColumns || isBracketed(lowers[column]!));
  return readings.map((reading, column) => {
    if (reading === 'apart')
      return (
        isWrappedRow &&
        !isRowOfUnits &&
        uppers[column] !== '' &&
        isBracketed(lowers[column]!) &&
        uppers[column] !== lowers[column]
      );
    if (headsNext(column)) return false;
    if (reading === 'sure') return true;
    if (reading === 'likely') return !hasTwin(column) || isWrappedRow;
    return isWrappedRow && !hasTwin(column) && header.length <= MAX_PLAIN_LINES;
  });
}

/** For each header row but the last, whether the text of each column goes on in the next row. */
export const findWraps = (table: TableCells, header: string[][]): boolean[][] =>
  header.slice(0, -1).map((_, row) => findWrapsInRow(table, header, row));
