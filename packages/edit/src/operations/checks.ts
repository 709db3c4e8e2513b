import { type Area, overlaps } from '@eparse/workbook/internal';
import { formatRef } from '../areas';
import { quote, refusal } from '../errors';
import type { Book } from '../package/book';
import type { Sheet } from '../sheet/sheet';
import { findPivotTables } from '../tables/pivot-table';

/** Cells that cannot be changed one by one. */
export interface Block {
  area: Area;
  /** As an error names it. */
  describe(): string;
  /** Whether it is a dynamic array. */
  spills?: boolean;
}

export const describePlace = ({ name }: Sheet, area: Area): string => `${formatRef(area)} on ${quote(name)}`;

export const findArrayBlocks = (sheet: Sheet): Block[] =>
  sheet.arrays().map(({ area, kind, spills }) => ({
    area,
    spills,
    describe: () => `the ${kind} in ${describePlace(sheet, area)}`,
  }));

export const findPivotBlocks = (book: Book, sheet: Sheet): Block[] =>
  findPivotTables(book, sheet).map(({ area, name }) => ({
    area,
    describe: () => `the pivot table ${quote(name)} in ${describePlace(sheet, area)}`,
  }));

/** Those that meet any of the areas. */
export const findMergeBlocks = (sheet: Sheet, ...areas: Area[]): Block[] =>
  sheet.merges
    .find((merge) => areas.some((area) => overlaps(merge, area)))
    .map((area) => ({ area, describe: () => `the merged cells ${describePlace(sheet, area)}` }));

/** What no insertion or deletion may cut. */
export const findBlocks = (book: Book, sheet: Sheet): Block[] => [
  ...findArrayBlocks(sheet),
  ...findPivotBlocks(book, sheet),
];

/** `action` says what is refused: "insert rows". */
export function refuseToSplit(blocks: Block[], action: string, isSplit: (area: Area) => boolean): void {
  const block = blocks.find(({ area }) => isSplit(area));
  if (block) throw refusal(`cannot ${action}: that would cut through ${block.describe()}. Take all of it, or none.`);
}

/** Protection guards against slips of the hand, so a program may pass it, but not in silence. */
export function warnIfProtected(book: Book, { root, name }: Sheet): void {
  if (!/^(?:1|true)$/.test(root.child('sheetProtection')?.get('sheet') ?? '')) return;
  book.warn({
    code: 'protected-sheet',
    message: `the sheet ${quote(name)} is protected. It was edited, and stays so.`,
  });
}
