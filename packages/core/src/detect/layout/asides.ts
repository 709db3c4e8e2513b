// Not every block of cells is a table: a single row, a scratch sum, a legend, an address, a few facts above a table.
import type { Area } from '@eparse/workbook';
import { mergeFinder } from '../../table/merges-of';
import { widthOf } from './columns';
import { countHeaderLines } from './header-rows';
import { arePairs } from './pairs';
import type { Region } from './region';
import { count, hasFigures, hasValues, isFigure, isLone, most, type Row, standsOut } from './row';
import { endsInColon, isRemark } from './wording';

const FEW = 4;
const LONGEST_ASIDE = 15;
/** A block so near above a table introduces it. */
const NEARBY_ROWS = 8;

export interface Block {
  region: Region;
  area: Area;
}

const isSetAsTable = ([first, second]: Row[]): boolean =>
  !isLone(first!) && standsOut(first!, second!) && !first!.cells.some(({ text }) => endsInColon(text));

/** A single row, or a few figures that nothing names. */
function isScrap({ region }: Block): boolean {
  const rows = region.rows();
  if (rows.length === 1 || (count(rows, (row) => !isLone(row)) === 1 && !isSetAsTable(rows) && rows.length < 3))
    return true;
  const cells = rows.flatMap((row) => row.cells);
  return cells.length <= 2 * FEW && rows.length <= FEW && cells.every(isFigure);
}

/** Texts side by side that nothing but their place makes a table of. */
function isText({ region }: Block): boolean {
  const rows = region.rows();
  if (rows.length > LONGEST_ASIDE || isSetAsTable(rows) || rows.every(isLone)) return false;
  if (count(rows, (row) => row.cells.slice(1).some(isFigure)) > rows.length / 4) return false;
  const hasRemark = ({ cells }: Row): boolean => cells.some(({ text }) => isRemark(text));
  if (widthOf(rows) > 2)
    return (
      (rows.length <= FEW && hasRemark(rows[0]!)) ||
      (rows[0]!.cells.some(({ text }) => endsInColon(text)) && rows[0]!.cells.length < widthOf(rows))
    );
  return (
    rows.length <= 2 ||
    count(rows, hasRemark) > rows.length / 4 ||
    most(rows, ({ cells }) => cells[0]!.text.length <= 2 && !isFigure(cells[0]!))
  );
}

/** What a letterhead holds: an address, or some labels with their values. */
function isHeading({ region }: Block): boolean {
  const rows = region.rows();
  if (rows.length > LONGEST_ASIDE || count(rows, hasFigures) > FEW) return false;
  if (rows.every(isLone)) return rows.length <= 2 * FEW && !most(rows, hasValues);
  if (arePairs(rows)) return true;
  if (isSetAsTable(rows)) return false;
  if (most(rows, ({ cells }) => endsInColon(cells[0]!.text))) return true;
  return widthOf(rows) === 2 && rows.length <= FEW && !most(rows, hasValues);
}

const isTwoFacts = ({ region }: Block): boolean =>
  region.length <= 2 && countHeaderLines(region) === 0 && widthOf(region.rows()) === 2;

/** Leaves out the blocks that only accompany a table. Where nothing else is, they are the sheet's tables. */
export function withoutAsides(blocks: Block[], declared: Area[]): Block[] {
  const solid = blocks.filter((block) => !isScrap(block));
  if (solid.length + declared.length === 0)
    return blocks.filter(({ region }) => region.length === region.ink.grid.rows.length);
  const candidates = solid.filter((block) => !isText(block) && !isTwoFacts(block));
  const headings = new Set(candidates.filter(isHeading));
  const real = [...declared, ...candidates.filter((block) => !headings.has(block)).map(({ area }) => area)];
  if (real.length === 0) return candidates.length > 0 ? candidates : solid;
  const tablesIn = mergeFinder(real);
  const introducesTable = ({ area }: Block): boolean =>
    tablesIn({
      top: area.bottom + 1,
      bottom: area.bottom + 2 * NEARBY_ROWS,
      left: area.left - 1,
      right: area.right,
    }).some(({ top }) => top > area.bottom);
  return candidates.filter((block) => !(headings.has(block) && introducesTable(block)));
}
