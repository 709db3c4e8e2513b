import { CellKind, findCell } from '@eparse/workbook';
import { areEqualCells } from '../cell-text/equal-cells';
import { TypeCode } from '../cell-text/grid-types';
import type { Body } from './body';

/** For each column, how many of the sampled cells are of each type. */
export interface ColumnProfile {
  words: number[];
  /** Numbers and durations, and texts such as `1,204*`, but no years. */
  figures: number[];
  /** Whole numbers from 1900 to 2100, which may be amounts as well. */
  years: number[];
  /** Dates and times, and texts such as `2023/24`. */
  periods: number[];
  /** Placeholders for figures, such as `..`, and errors. */
  marks: number[];
}

function countLine({ grid, types, left, firsts, ends }: Body, line: number, profile: ColumnProfile): void {
  const { columns, kinds } = grid;
  const { figures } = profile;
  for (let cell = firsts[line]!, end = ends[line]!; cell < end; cell++) {
    const code = types.code(cell);
    const column = columns[cell]! - left;
    if (code === TypeCode.Figure) figures[column]!++;
    else if (code === TypeCode.Word) profile.words[column]!++;
    else if (code === TypeCode.Mark) profile.marks[column]!++;
    else if (code === TypeCode.Period) (kinds[cell] === CellKind.Number ? profile.years : profile.periods)[column]!++;
  }
}

/** Fewer figures than one to so many words are strays in a column of words. */
const MAX_MARKS_PER_FIGURE = 10;

/** Whether one word stands for every figure that a column lacks, as `suppressed` may. */
function hasOwnMark(body: Body, lines: number[], { words, figures }: ColumnProfile, column: number): boolean {
  if (figures[column] === 0 || words[column]! < 2 || words[column]! > MAX_MARKS_PER_FIGURE * figures[column]!)
    return false;
  const cells = lines
    .map((line) => findCell(body.grid, body.gridRows[line]!, body.left + column))
    .filter((cell) => body.isWord(cell));
  return cells.every((cell) => areEqualCells(body.grid, cell, cells[0]!));
}

export function profileColumns(body: Body, lines: number[] = body.sample): ColumnProfile {
  const createCounts = (): number[] => new Array<number>(body.width).fill(0);
  const profile = {
    words: createCounts(),
    figures: createCounts(),
    years: createCounts(),
    periods: createCounts(),
    marks: createCounts(),
  };
  for (const line of lines) countLine(body, line, profile);
  for (let column = 1; column < body.width; column++) {
    if (profile.words[column]! <= profile.figures[column]! || !hasOwnMark(body, lines, profile, column)) continue;
    profile.marks[column]! += profile.words[column]!;
    profile.words[column] = 0;
  }
  return profile;
}

export const countNumbers = ({ figures, years }: ColumnProfile, column: number): number =>
  figures[column]! + years[column]!;

export const countFilled = (profile: ColumnProfile, column: number): number =>
  countNumbers(profile, column) + profile.words[column]! + profile.periods[column]! + profile.marks[column]!;

/** Whether a column holds more numbers than words and dates. */
export const holdsNumbers = (profile: ColumnProfile, column: number): boolean =>
  countNumbers(profile, column) > 0 &&
  countNumbers(profile, column) >= profile.words[column]! + profile.periods[column]!;

/** The columns from `first` on that hold numbers. */
export function listNumberColumns(profile: ColumnProfile, first: number): number[] {
  const columns: number[] = [];
  for (let column = first; column < profile.words.length; column++)
    if (holdsNumbers(profile, column)) columns.push(column);
  return columns;
}
