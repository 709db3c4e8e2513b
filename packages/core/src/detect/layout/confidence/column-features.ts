// What the model is told about the columns on and beyond a range's left and right edges.
import { type Area, cellFrom, lineFrom } from '@eparse/workbook/internal';
import { withColumns } from '../../../table/areas';
import type { Region } from '../cells/region';
import { FEATURE_REACH, SEAM_ROWS } from '../thresholds';
import { ABSENT } from './row-features';

/** A column's cells in the sampled rows. `first` and `last` count those rows. */
export interface ColumnTally {
  column: number;
  cells: number;
  words: number;
  first: number;
  last: number;
}

/** Each list runs from left to right. */
export interface ColumnSample {
  rows: number;
  before: ColumnTally[];
  inside: ColumnTally[];
  after: ColumnTally[];
}

/** A region's first rows, where its header is, its last, and some evenly spread between them. */
function chooseRows({ length }: Region): number[] {
  const stride = Math.ceil(length / SEAM_ROWS);
  const rows: number[] = [];
  for (let index = 0; index < length - 1; index += index < 3 ? 1 : stride) rows.push(index);
  return [...rows, length - 1];
}

/** Counts the cells of a region's row, and of the sheet beside it, from the column `left` through `right`. */
function tallyRow(
  region: Region,
  index: number,
  place: number,
  { left, right }: Area,
  tallies: Map<number, ColumnTally>,
): void {
  const { grid, types } = region.sheet;
  const line = lineFrom(grid, region.top(index));
  for (let id = cellFrom(grid, line, left), end = cellFrom(grid, line, right + 1); id < end; id++) {
    const column = grid.columns[id]!;
    let tally = tallies.get(column);
    if (!tally) tallies.set(column, (tally = { column, cells: 0, words: 0, first: place, last: place }));
    tally.cells++;
    tally.last = place;
    if (types.type(id) === 'word') tally.words++;
  }
}

/** Counts the cells of the columns in and near an area. */
export function sampleColumns(region: Region, area: Area): ColumnSample {
  const near = withColumns(area, area.left - FEATURE_REACH, area.right + FEATURE_REACH);
  const tallies = new Map<number, ColumnTally>();
  const rows = chooseRows(region);
  for (let place = 0; place < rows.length; place++) tallyRow(region, rows[place]!, place, near, tallies);
  const used = [...tallies.values()].sort((a, b) => a.column - b.column);
  return {
    rows: rows.length,
    before: used.filter(({ column }) => column < area.left),
    inside: used.filter(({ column }) => column >= area.left && column <= area.right),
    after: used.filter(({ column }) => column > area.right),
  };
}

const countBlankColumns = (left?: ColumnTally, right?: ColumnTally): number =>
  left && right ? right.column - left.column - 1 : 0;

/** `gap` is the number of blank columns between it and the next one towards the range's middle. */
function describeColumn(tally: ColumnTally | undefined, gap: number, rows: number): number[] {
  if (!tally) return [ABSENT, ABSENT, ABSENT, ABSENT, ABSENT];
  const { cells, words, first, last } = tally;
  return [gap, cells / rows, words / cells, first, (rows - 1 - last) / rows];
}

/** The signs that a range holds several tables side by side. */
function describeGutters({ rows, inside }: ColumnSample): number[] {
  let gutters = 0;
  let widestGutter = 0;
  let labelsAfterGutter = 0;
  let unnamed = 0;
  let endingEarly = 0;
  inside.forEach((tally, place) => {
    const gap = countBlankColumns(inside[place - 1], tally);
    if (gap > 0) gutters++;
    if (gap > 0 && 2 * tally.words > tally.cells) labelsAfterGutter++;
    widestGutter = Math.max(widestGutter, gap);
    if (tally.first > 1) unnamed++;
    if (tally.last < rows - 3) endingEarly++;
  });
  return [gutters, widestGutter, labelsAfterGutter, unnamed / inside.length, endingEarly / inside.length];
}

export function describeColumns(region: Region, area: Area): number[] {
  const sample = sampleColumns(region, area);
  const { rows, before, inside, after } = sample;
  const first = inside[0]!;
  const last = inside.at(-1)!;
  // An edge column may be so empty that the sample misses it.
  const edges = [first.column - area.left, area.right - last.column, after.length];
  return edges.concat(
    describeGutters(sample),
    describeColumn(before.at(-1), countBlankColumns(before.at(-1), first), rows),
    describeColumn(first, countBlankColumns(first, inside[1]), rows),
    describeColumn(last, countBlankColumns(inside.at(-2), last), rows),
    describeColumn(after[0], countBlankColumns(last, after[0]), rows),
  );
}
