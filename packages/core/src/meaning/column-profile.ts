import { CellKind } from '@eparse/workbook';
import type { Body } from './body';

/** For each column, how many of the sampled cells are of each type. */
export interface ColumnProfile {
  words: Int32Array;
  /** Numbers and durations, and texts such as `1,204*`, but no years. */
  figures: Int32Array;
  /** Whole numbers from 1900 to 2100, which may be amounts as well. */
  years: Int32Array;
  /** Dates and times, and texts such as `2023/24`. */
  periods: Int32Array;
  /** Placeholders for figures, such as `..`, and errors. */
  marks: Int32Array;
}

export function profileColumns(body: Body, lines: number[] = body.sample): ColumnProfile {
  const { width, firsts, ends } = body;
  const { kinds } = body.grid;
  const counts = new Int32Array(5 * width);
  const part = (index: number): Int32Array => counts.subarray(index * width, (index + 1) * width);
  const profile = { words: part(0), figures: part(1), years: part(2), periods: part(3), marks: part(4) };
  for (const line of lines) {
    for (let cell = firsts[line]!; cell < ends[line]!; cell++) {
      if (!body.isVisible(cell)) continue;
      const type = body.typeOf(cell);
      const column = body.column(cell);
      if (type === 'figure') profile.figures[column]!++;
      else if (type === 'word') profile.words[column]!++;
      else if (type === 'mark') profile.marks[column]!++;
      else (kinds[cell] === CellKind.Number ? profile.years : profile.periods)[column]!++;
    }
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
