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

/** Fills in the blanks of `header`, which holds the labels of each header row. */
export function spreadGroupLabels(header: string[][], table: TableParts, wraps: boolean[][]): void {
  const { grid, area, merges, headerColumns } = table.cells;
  const width = header[0]!.length;
  const lastNamedRows = header[0]!.map((_, column) => header.findLastIndex((labels) => labels[column] !== ''));
  const startsOuterGroup = new Uint8Array(width);
  header.slice(0, -1).forEach((labels, row) => {
    const top = area.top + row;
    // Whoever merges one group of a row merges them all.
    const isMerged = merges.some(
      (merge) => merge.top === top && merge.right > merge.left && merge.left >= area.left + headerColumns,
    );
    const starts = isMerged
      ? []
      : [...labels.keys()].filter((column) => column >= headerColumns && labels[column] !== '');
    if (isMerged) extendOverYears(labels, header[row + 1]!);
    // The same goes for "centre across selection".
    const isAcross = (column: number): boolean => {
      const cell = findCell(grid, top, area.left + column);
      return cell >= 0 && styleOf(grid, cell).align === 'across';
    };
    const usesAcross = starts.some(isAcross);
    const repeated = repeatedGroups(starts, header[row + 1]!, headerColumns);
    const firstPlaces = new Map(header[row + 1]!.map((name, column) => [name, column] as const).reverse());
    starts.forEach((start, index) => {
      const { first, last } = repeated?.[index] ?? {
        first: start,
        last: findGroupEnd(table, header[row + 1]!, firstPlaces, starts, index),
      };
      if (wraps[row]![start] && header[row + 1]![start + 1] !== '') return;
      if (!repeated && (lastNamedRows[start] === row || (usesAcross && !isAcross(start)))) return;
      for (let column = first; column <= last && column < width; column++) {
        if (column > start && startsOuterGroup[column]) break;
        if (lastNamedRows[column]! > row) labels[column] = labels[start]!;
      }
    });
    for (let column = 1; column < width; column++)
      if (labels[column] !== labels[column - 1]) startsOuterGroup[column] = 1;
  });
}
