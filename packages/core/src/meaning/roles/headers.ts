// Rows under the header that name the columns too: the header again, new names, or units.
import { areEqualCells } from '../../cell-text/equal-cells';
import { count } from '../../counting';
import type { Body } from '../body';
import { countFilled } from '../column-profile';
import type { TableParts } from '../table-parts';
import type { Clue } from '../weights';
import { isUnit } from '../words/units';
import { listTextsOverNumbers, type RoleFinder } from './finder';

/** Neighbours in a column of amounts that differ by less than this are of one size. */
const MAX_AMOUNT_RATIO = 1.5;
const MIN_REPEATED_SHARE = 0.6;

/** A year is an amount if the number over it is of its size. */
function isAmongAmounts(body: Body, cell: number, line: number): boolean {
  const other = body.cellAt(line > 0 ? line - 1 : Math.min(1, body.length - 1), body.column(cell));
  const ratio = other < 0 ? NaN : body.number(other) / body.number(cell);
  return ratio > 1 / MAX_AMOUNT_RATIO && ratio < MAX_AMOUNT_RATIO;
}

/** In a list of texts with no header, the first record is taken for one. Its like further down are records too. */
function isLikeRecords({ body, profile }: TableParts, own: number[], line: number): boolean {
  const isOverOthers = (cell: number): boolean =>
    2 * profile.words[body.column(cell)]! <= countFilled(profile, body.column(cell));
  if (own.some((cell) => body.style(cell).bold || isOverOthers(cell))) return false;
  const sharesSomeCells = (other: number): boolean => {
    const isShared = (cell: number): boolean => {
      const like = body.cellAt(other, body.column(cell));
      return like >= 0 && areEqualCells(body.grid, like, cell);
    };
    return own.some(isShared) && !(own.every(isShared) && body.cells(other).length === own.length);
  };
  return own.length < 2 || line === 0 || line === body.length - 1 || body.sample.some(sharesSomeCells);
}

/** The clues of a line that says what a header row says. Over numbers it may have a label of its own, such as a region's. */
function listRepeatClues(table: TableParts, header: number[], line: number): Clue[] {
  const { body, cells, numberColumns } = table;
  const own = body.cells(line);
  const isRepeated = (cell: number): boolean =>
    header[body.column(cell)]! >= 0 && areEqualCells(body.grid, header[body.column(cell)]!, cell);
  const repeated = own.filter(isRepeated);
  if (repeated.length < Math.max(Math.min(2, body.width), MIN_REPEATED_SHARE * count(header, (cell) => cell >= 0)))
    return [];
  const areNames = repeated.some((cell) => body.isWord(cell) || body.typeOf(cell) === 'period');
  if (repeated.length === own.length)
    return !areNames && cells.headerRows < 2
      ? []
      : isLikeRecords(table, own, line)
        ? ['repeatsHeader', 'likeRecords']
        : ['repeatsHeader'];
  const hasOwnLabel =
    areNames &&
    repeated.some((cell) => numberColumns.includes(body.column(cell))) &&
    own.every((cell) => body.column(cell) < cells.headerColumns || isRepeated(cell));
  if (!hasOwnLabel) return [];
  return repeated.every((cell) => isAmongAmounts(body, cell, line))
    ? ['repeatsHeader', 'likeRecords']
    : ['repeatsHeader'];
}

export const findRepeatedHeader: RoleFinder = ({ table, header }, line, last) => {
  const column = table.body.column(last);
  for (const cells of header) {
    if (cells[column]! < 0 || !areEqualCells(table.body.grid, cells[column]!, last)) continue;
    const clues = listRepeatClues(table, cells, line);
    if (clues.length > 0) return { role: 'header', clues };
  }
  return undefined;
};

const areYearsInTurn = (body: Body, cells: number[]): boolean =>
  cells.length > 2 &&
  body.number(cells[0]!) >= 1900 &&
  cells.every((cell, at) => body.number(cell) === body.number(cells[0]!) + at);

/** A row of units, or of new names for the columns of numbers. */
export const findNewHeader: RoleFinder = (rows, line) => {
  const { body, cells, numberColumns } = rows.table;
  const texts = numberColumns.length > 0 ? listTextsOverNumbers(rows, line) : undefined;
  if (!texts?.length) return undefined;
  const hasLabel = body.column(body.firstCell(line)) < rows.labelColumns;
  // `Growth | % | % | %` opens a section in another unit.
  const isOneUnit =
    texts.length > 1 &&
    texts.length === numberColumns.length &&
    areEqualCells(body.grid, texts[0]!, texts.at(-1)!) &&
    isUnit(body.content(texts[0]!));
  if (
    (!hasLabel || isOneUnit) &&
    texts.every((cell) => body.typeOf(cell) !== 'mark' && isUnit(body.content(cell), true))
  )
    return { role: 'header', clues: ['unitsAlone'] };
  if (texts.length < Math.max(2, numberColumns.length / 2) || areEqualCells(body.grid, texts[0]!, texts[1]!))
    return undefined;
  if (!texts.every((cell) => body.isWord(cell)) && !areYearsInTurn(body, texts)) return undefined;
  const clues: Clue[] = ['namesOverNumbers'];
  if (!hasLabel && cells.headerColumns > 0) clues.push('unlabelledNames');
  if (body.style(texts[0]!).bold) clues.push('boldNames');
  return { role: 'header', clues };
};
