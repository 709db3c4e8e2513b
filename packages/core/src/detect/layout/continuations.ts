// Records that keep to the columns of the list above them are more of that list, however far below they start.
import type { Area } from '@eparse/workbook';
import { most } from '../../counting';
import { createAreaFinder } from '../../table/area-finder';
import { withRows } from '../../table/areas';
import type { Block } from './asides';
import { isMark } from './cells/cell';
import { ColumnTypes, pickDataRows } from './cells/column-types';
import { contrast, looksLikeAbove } from './cells/contrast';
import { findLeftmost, findRightmost, measureWidth } from './cells/extent';
import { Region } from './cells/region';
import { hasFigures, hasSeveralCells, isBold, type Row, standsOut } from './cells/row';
import { countHeaderLines } from './headers/header-rows';
import { MAX_BLANKS_PER_CELL, SEAM_ROWS } from './thresholds';

/** Whether the rows of `lower` start with no header, and hold what the columns of `upper` hold. */
function continues(upper: Region, lower: Region): boolean {
  const rows = lower.rows(0, SEAM_ROWS);
  const first = rows[0]!;
  const headerLines = hasSeveralCells(first) ? countHeaderLines(upper) : 0;
  if (headerLines === 0 || headerLines === upper.length) return false;
  const header = upper.row(headerLines - 1);
  const records = pickDataRows(upper.rows(headerLines));
  const types = new ColumnTypes(records);
  const fits = (row: Row): boolean =>
    2 * row.cells.length > measureWidth(records) &&
    row.cells.every((cell) => isMark(cell) || (cell.type === 'word') === ((types.at(cell.left) ?? 'word') === 'word'));
  if (!fits(first) || !most(rows.filter(hasSeveralCells), fits)) return false;
  const reachesAsFar = records.some(({ left, right }) => left >= findLeftmost(rows) && right <= findRightmost(rows));
  if (!reachesAsFar || (isBold(first) && !isBold(records.at(-1)!))) return false;
  const { unlike, alike } = contrast(first, types);
  if (unlike.length > 0) return false;
  // Words alone could be a header, unless they have the form of the records' or lack the header's formatting.
  const isSetAsRecord = !records.some(hasFigures) && standsOut(header, first);
  return alike.length > 0 || first.cells.some((cell) => looksLikeAbove(cell, records.at(-1)!)) || isSetAsRecord;
}

/** A list so far: the block that has its header, its whole area, and the number of its filled rows. */
interface List {
  head: Block;
  area: Area;
  rows: number;
}

/** Joins each block to the list that it continues. Nothing else may stand between the two. */
export function joinContinuations(blocks: Block[], declared: Area[]): Block[] {
  if (blocks.length < 2) return blocks;
  const areasIn = createAreaFinder(declared.concat(blocks.map(({ area }) => area)));
  const canJoin = ({ head, area: { top, bottom, right }, rows }: List, { region, area }: Block): boolean =>
    area.right <= right &&
    // The list must stay dense enough to be a table.
    area.bottom - top < ((rows + region.length) * MAX_BLANKS_PER_CELL) / 4 &&
    areasIn(withRows(head.area, bottom + 1, area.bottom)).length === 1 &&
    continues(head.region, region);
  const lists: List[] = [];
  const lowestLists = new Map<number, List>();
  for (const block of blocks.toSorted((a, b) => a.area.top - b.area.top)) {
    const { region, area } = block;
    const above = lowestLists.get(area.left);
    if (above && canJoin(above, block)) {
      above.area = withRows(above.area, above.area.top, area.bottom);
      above.rows += region.length;
      continue;
    }
    const list = { head: block, area, rows: region.length };
    lists.push(list);
    for (let column = area.left; column <= area.right; column++) lowestLists.set(column, list);
  }
  return lists.map(({ head, area }) =>
    area === head.area ? head : { region: Region.of(head.region.sheet, area), area },
  );
}
