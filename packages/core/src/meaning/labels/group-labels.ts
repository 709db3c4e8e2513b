// A group label that is typed once, with no merge, covers the columns up to the next label.
import { findCell, type Span, styleOf } from '@eparse/workbook/internal';
import { isYear } from '../../cell-text/cell-type';
import { countFilled, holdsNumbers } from '../column-profile';
import type { TableParts } from '../table-parts';
import { isPeriodStep, namesChange } from '../words/headers';
import { findTotalWord, TotalWord } from '../words/totals';

/** Where the names under the groups repeat, as in Units, Price, Units, Price, each repeat is one group. */
function repeatedGroups(starts: number[], names: string[], firstColumn: number): Span[] | undefined {
  if (starts.length < 2) return undefined;
  const width = starts[1]! - starts[0]!;
  if (width < 2 || starts.some((start, index) => start !== starts[0]! + index * width)) return undefined;
  const namesFrom = (first: number): string =>
    Array.from({ length: width }, (_, index) => names[first + index] ?? '').join('\n');
  // The label may stand over the middle of its group.
  for (let shift = 0; shift < width && starts[0]! - shift >= firstColumn; shift++) {
    if (starts.every((start) => namesFrom(start - shift) === namesFrom(starts[0]! - shift)))
      return starts.map((start) => ({ first: start - shift, last: start - shift + width - 1 }));
  }
  return undefined;
}

/** A year that was added to a group later often lies beyond the group's merge. */
function extendOverYears(labels: string[], names: string[]): void {
  for (let column = 1; column < labels.length; column++)
    if (
      labels[column] === '' &&
      isYear(Number(names[column])) &&
      Number(names[column]) === Number(names[column - 1]) + 1
    )
      labels[column] = labels[column - 1]!;
}

/** A group shows what its columns are like once it has so many. */
const MIN_GROUP_WIDTH = 2;

/** The last column of the group that starts at `starts[index]`: the one before the next label, or before a stranger. */
function findGroupEnd(
  { profile }: TableParts,
  names: string[],
  firstPlaces: Map<string, number>,
  starts: number[],
  index: number,
): number {
  const start = starts[index]!;
  const limit = starts[index + 1] ?? names.length;
  const earlierWidth = start - (starts[index - 1] ?? -Infinity);
  const isSpacer = (column: number): boolean => names[column] === '' && countFilled(profile, column) === 0;
  let areNumbers = true;
  let arePeriods = true;
  let hasSpacers = false;
  for (let column = start; column < limit; column++) {
    const name = names[column]!;
    if (column >= start + MIN_GROUP_WIDTH && name !== '' && firstPlaces.get(name)! >= start) {
      const sumsUp = findTotalWord(name) !== TotalWord.None || namesChange(name);
      const isStranger =
        (!hasSpacers && isSpacer(column - 1) && column > start + MIN_GROUP_WIDTH && !isPeriodStep(name)) ||
        (areNumbers && profile.words[column]! > countFilled(profile, column) / 2) ||
        (arePeriods && !sumsUp && !/\d/.test(name) && !isPeriodStep(name)) ||
        (sumsUp && limit === names.length && column - start >= earlierWidth);
      if (isStranger) return column - 1;
    }
    if (name === '') continue;
    areNumbers &&= holdsNumbers(profile, column);
    arePeriods &&= /\d/.test(name) && isPeriodStep(name);
    hasSpacers ||= column > start && isSpacer(column - 1);
  }
  return limit - 1;
}

/** The columns of values in which a header row has a label. */
function listStarts(labels: string[], first: number): number[] {
  const starts: number[] = [];
  for (let column = first; column < labels.length; column++) if (labels[column] !== '') starts.push(column);
  return starts;
}

/** What the header rows around one say of its columns. */
interface Surroundings {
  /** For each column, the last header row that names it. */
  lastNamedRows: number[];
  /** 1 for each column in which a label of a row above starts. */
  startsOuterGroup: Uint8Array;
}

function spreadRow(table: TableParts, header: string[][], row: number, wraps: boolean[], around: Surroundings): void {
  const { grid, area, headerColumns } = table.cells;
  const { lastNamedRows, startsOuterGroup } = around;
  const labels = header[row]!;
  const names = header[row + 1]!;
  // Options under a question may hold words, as labels do.
  const group = labels.findIndex((label, column) => column > 0 && label.endsWith('?') && labels[column + 1] === '');
  const first = group > 0 ? Math.min(group, headerColumns) : headerColumns;
  const starts = listStarts(labels, first);
  if (starts.length === labels.length - first) return;
  // Whoever centres one label of a row across a selection centres them all.
  const isAcross = (column: number): boolean => {
    const cell = findCell(grid, area.top + row, area.left + column);
    return cell >= 0 && styleOf(grid, cell).align === 'across';
  };
  const usesAcross = starts.some(isAcross);
  // One label that comes again, such as `Change` under each group, tells no groups apart.
  const areDistinct = starts.some((start) => labels[start] !== labels[starts[0]!]);
  const repeated = areDistinct ? repeatedGroups(starts, names, first) : undefined;
  const firstPlaces = new Map<string, number>();
  for (let column = names.length - 1; column >= 0; column--) firstPlaces.set(names[column]!, column);
  for (let index = 0; index < starts.length; index++) {
    const start = starts[index]!;
    if ((wraps[start] || labels[start]!.endsWith(',')) && names[start + 1] !== '') continue;
    if (!repeated && (lastNamedRows[start] === row || (usesAcross && !isAcross(start)))) continue;
    const last = repeated ? repeated[index]!.last : findGroupEnd(table, names, firstPlaces, starts, index);
    for (let column = repeated ? repeated[index]!.first : start; column <= last && column < labels.length; column++) {
      if (column > start && startsOuterGroup[column]) break;
      if (lastNamedRows[column]! > row) labels[column] = labels[start]!;
    }
  }
}

/** Fills in the blanks of `header`, which holds the labels of each header row. */
export function spreadGroupLabels(header: string[][], table: TableParts, wraps: boolean[][]): void {
  const { area, merges, headerColumns } = table.cells;
  const lastNamedRows = header[0]!.map((_, column) => header.findLastIndex((labels) => labels[column] !== ''));
  const startsOuterGroup = new Uint8Array(lastNamedRows.length);
  for (let row = 0; row < header.length - 1; row++) {
    const labels = header[row]!;
    // Whoever merges one group of a row merges them all.
    const isMerged = merges.some(
      ({ top, left, right }) => top === area.top + row && right > left && left >= area.left + headerColumns,
    );
    if (isMerged) extendOverYears(labels, header[row + 1]!);
    else spreadRow(table, header, row, wraps[row]!, { lastNamedRows, startsOuterGroup });
    for (let column = 1; column < labels.length; column++)
      if (labels[column] !== labels[column - 1]) startsOuterGroup[column] = 1;
  }
}
