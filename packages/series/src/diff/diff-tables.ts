import type { LooseText, Table } from '@eparse/core';
import type { Change } from './change';
import { diffBlocks } from './diff-blocks';
import { diffTexts, listTexts } from './diff-texts';
import { pairTables } from './pair-tables';
import { readCells } from './read-cells';
import { findRecordKeys } from './record-keys';

const ORDER: readonly Change['change'][] = ['revised', 'renamed', 'text', 'added', 'removed'];

export interface DiffOptions {
  /** The cells outside the tables of each edition, as `readTables` gives them, to compare those too. */
  oldLooseText?: readonly LooseText[];
  newLooseText?: readonly LooseText[];
}

/**
 * What changed between two editions, revisions first. Cells are matched by their labels and periods, not by position.
 *
 * @example
 * const [before, now] = await Promise.all([readTables('march.xlsx'), readTables('april.xlsx')]);
 * for (const change of diffTables(before.tables, now.tables)) console.log(change.change, change.old, change.new);
 */
export function diffTables(
  oldTables: readonly Table[],
  newTables: readonly Table[],
  { oldLooseText = [], newLooseText = [] }: DiffOptions = {},
): Change[] {
  const inTables = pairTables(oldTables, newTables).flatMap(([before, now]) => {
    const keys = findRecordKeys([...before, ...now]);
    return diffBlocks(
      before.map((table) => readCells(table, keys)),
      now.map((table) => readCells(table, keys)),
    );
  });
  const outside = diffTexts(listTexts(oldTables, oldLooseText), listTexts(newTables, newLooseText));
  return [...inTables, ...outside].sort((one, other) => ORDER.indexOf(one.change) - ORDER.indexOf(other.change));
}
