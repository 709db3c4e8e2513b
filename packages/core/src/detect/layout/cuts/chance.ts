// Among enough records, one will look like a header: `Max | absent | exempt`, perhaps even under a blank line.
// A plain file is therefore cut only on evidence that chance cannot give, however long the file is.
import { CellKind } from '@eparse/workbook';
import { type Cell, isMark, isWord } from '../cells/cell';
import { hasFigures } from '../cells/row';
import { SEAM_ROWS, SEARCHED_ROWS } from '../thresholds';
import { repeatsHeader } from './repeated-header';
import type { Seam } from './seam';

/** Whether a record near the seam holds the cell's value too, in any column. */
function recursInRecords({ region, first, next }: Seam, cell: Cell): boolean {
  const { sheet, lines } = region;
  for (
    let index = Math.max(first + 1, next - SEARCHED_ROWS);
    index < Math.min(region.length, next + SEARCHED_ROWS);
    index++
  ) {
    // Further headers may share a name with this one.
    if (index === next || region.gapAbove(index) > 0) continue;
    for (let id = lines.firsts[index]!; id < lines.ends[index]!; id++) if (sheet.areEqual(id, cell.id)) return true;
  }
  return false;
}

/** Whether the row has a different name in each of its columns, and those are no values of the records around it. */
function hasOwnNames(seam: Seam): boolean {
  const { row } = seam;
  const names = row.cells.slice(1);
  const areDistinct = names.every((name, place) => !isMark(name) && !name.equals(row.cells[place]));
  const years = names.filter(({ kind }) => kind === CellKind.Number);
  const looksLikeAmounts =
    years.length === 1 ||
    !years.every(({ number }, place) => place === 0 || Math.abs(number - years[place - 1]!.number) === 1);
  const hasCorner = isWord(row.cells[0]!) || row.left > 0;
  return (
    hasCorner &&
    !hasFigures(row) &&
    areDistinct &&
    !looksLikeAmounts &&
    !names.slice(0, SEAM_ROWS).some((name) => recursInRecords(seam, name))
  );
}

/** Whether the records under the seam all end in one column, and those above it all in another. */
function changesRightEdge({ table, block, row }: Seam): boolean {
  const { right } = table[0]!;
  // Blank last fields make a few records shorter by chance, but they make none longer.
  const rows = row.right > right ? block.slice(0, 3) : block;
  return (
    block.length > 2 &&
    row.right !== right &&
    table.every((above) => above.right === right) &&
    rows.every((below) => below.right === row.right)
  );
}

/** Whether a seam in the first table of a plain file shows no more than a record with odd values would. */
export function mayBeChance(seam: Seam): boolean {
  const { region, head, gap, row } = seam;
  if (!region.sheet.isPlainFile || head[0]!.top > region.sheet.firstRow || gap > 1) return false;
  if (repeatsHeader(seam) || changesRightEdge(seam)) return false;
  return !hasOwnNames(seam) || (gap === 0 && row.cells.length === 2);
}
