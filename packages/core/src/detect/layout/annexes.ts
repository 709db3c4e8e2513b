// Figures with no header and no labels cannot stand alone. Beside a table's rows, they are more of its columns.
import type { Area } from '@eparse/workbook';
import { most } from '../../counting';
import { createAreaFinder } from '../../table/area-finder';
import { withColumns } from '../../table/areas';
import type { Block } from './asides';
import { isWord } from './cells/cell';
import { Region } from './cells/region';
import { hasFigures } from './cells/row';
import { FEATURE_REACH } from './thresholds';

const isNameless = (region: Region): boolean =>
  hasFigures(region.row(0)) && !most(region.rows(), ({ cells }) => isWord(cells[0]!));

/** Joins each such block to the table on its left, if it fills most of that table's rows and no others. */
export function joinAnnexes(blocks: Block[], declared: Area[]): Block[] {
  if (blocks.length < 2) return blocks;
  const areasIn = createAreaFinder(declared.concat(blocks.map(({ area }) => area)));
  const byArea = new Map(blocks.map((block) => [block.area, block]));
  for (const { region, area } of blocks.filter(({ region }) => isNameless(region))) {
    const [left] = areasIn(withColumns(area, area.left - FEATURE_REACH, area.left - 1));
    const table = left && byArea.get(left);
    if (!table || left.top > area.top || left.bottom < area.bottom || 2 * region.length <= table.region.length)
      continue;
    if (areasIn(withColumns(left, left.right + 1, area.right)).length > 1) continue;
    const joined = withColumns(left, left.left, area.right);
    byArea.set(left, { region: Region.of(region.sheet, joined), area: joined }).delete(area);
  }
  return [...byArea.values()];
}
