// A group label that is typed once, with no merge, covers the columns up to the next label.
import { findCell, type Span, styleOf } from '@eparse/workbook';
import { isYear } from '../../cell-text/cell-type';
import type { TableCells } from '../../table/data';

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

/** Fills in the blanks of `header`, which holds the labels of each header row. */
export function spreadGroupLabels(header: string[][], { grid, area, merges, headerColumns }: TableCells): void {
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
    starts.forEach((start, index) => {
      const { first, last } = repeated?.[index] ?? { first: start, last: (starts[index + 1] ?? width) - 1 };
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
