// Report generators pad a layout with rows that hold one word in every cell, in white type. They are as good as blank.
import { areEqualCells } from '../../cell-text/equal-cells';
import type { CellBlock } from '../../table/data';
import { Body } from '../body';
import { LIMITS } from '../weights';
import { isUnit } from '../words/units';

function repeatsOneWord(body: Body, line: number): boolean {
  const [first, last] = [body.firsts[line]!, body.ends[line]! - 1];
  if (last - first + 1 < LIMITS.fillerCells || !areEqualCells(body.grid, first, last) || !body.isWord(first))
    return false;
  return body.cells(line).every((cell) => areEqualCells(body.grid, cell, first)) && !isUnit(body.content(first), true);
}

/** The rows of filler, header rows too. A table with no merges has none: there such a row is a banner that was merged. */
export function findFillerRows({ grid, area, merges }: Omit<CellBlock, 'headerColumns'>): number[] {
  if (merges.length === 0) return [];
  const body = new Body({ grid, area, headerRows: 0 });
  const rows: number[] = [];
  let mergedThrough = -1;
  let nextMerge = 0;
  for (let line = 0; line < body.length; line++) {
    const row = body.gridRows[line]!;
    for (; nextMerge < merges.length && merges[nextMerge]!.top < row; nextMerge++)
      mergedThrough = Math.max(mergedThrough, merges[nextMerge]!.bottom);
    if (!repeatsOneWord(body, line)) continue;
    // It stands where a label would, or beside a label that belongs to the figures above.
    const isBesideLabel = mergedThrough >= row && line > 0 && body.typeOf(body.ends[line - 1]! - 1) === 'figure';
    if (isBesideLabel || body.column(body.firsts[line]!) === 0) rows.push(body.row(line));
  }
  return rows;
}
