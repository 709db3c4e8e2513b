// Not every block of cells is a table: a single row, a scratch sum, a legend, an address, a few facts above a table.
import { type Area, areaSize, LAST_INDEX } from '@eparse/workbook/internal';
import { createAreaFinder } from '../../table/area-finder';
import { isFigure, isWord } from './cells/cell';
import { ColumnTypes } from './cells/column-types';
import { count, most } from '../../counting';
import { measureWidth } from './cells/extent';
import type { Region } from './cells/region';
import {
  cellAt,
  hasColon,
  hasFigures,
  hasSeveralCells,
  hasSingleCell,
  hasValues,
  type Row,
  standsOut,
} from './cells/row';
import { isRemark } from '../../cell-text/wording';
import { countHeaderLines } from './headers/header-rows';
import { arePairs } from './headers/pairs';
import {
  MAX_ADDRESS_ROWS,
  MAX_ASIDE_ROWS,
  MAX_BLANKS_PER_CELL,
  MAX_INTRODUCTION_DISTANCE,
  MAX_SCRAP_ROWS,
  SAMPLE_ROWS,
} from './thresholds';

export interface Block {
  region: Region;
  area: Area;
}

const hasRemark = ({ cells }: Row): boolean => cells.some(({ text }) => isRemark(text));

const hasKey = ({ cells }: Row): boolean => cells[0]!.text.length <= 2 && !isFigure(cells[0]!);

const hasMarkedHeader = ([first, second]: Row[]): boolean =>
  hasSeveralCells(first!) && !hasColon(first!) && standsOut(first!, second!);

/** Whether the header names each column, but perhaps the first. */
function hasFullHeader(region: Region): boolean {
  const header = region.rows(0, countHeaderLines(region));
  const columns = new ColumnTypes(region.rows()).columns.slice(1);
  return (
    !header.some(hasColon) &&
    count(columns, (column) => header.some((row) => cellAt(row, column))) >= 0.75 * columns.length
  );
}

/** A single row, or a few figures that nothing names. */
function isScrap({ region }: Block): boolean {
  if (region.length > MAX_SCRAP_ROWS) return false;
  const rows = region.rows();
  const isRowWithLine =
    rows.length === 2 && count(rows, hasSingleCell) === 1 && !hasMarkedHeader(rows) && !hasFigures(rows[1]!);
  if (rows.length === 1 || isRowWithLine) return true;
  const cells = rows.flatMap((row) => row.cells);
  return cells.length <= 2 * MAX_SCRAP_ROWS && cells.every(isFigure);
}

/** Keys of a letter or two, with no header over them. */
const isLegend = (rows: Row[]): boolean => hasKey(rows[0]!) && most(rows, hasKey);

/** A glossary is full of sentences too, but its header is none. */
const areNotes = (rows: Row[]): boolean =>
  count(rows, hasRemark) > rows.length / 4 &&
  (hasRemark(rows[0]!) || !most(rows.slice(1), hasRemark) || most(rows, hasKey));

/** Texts side by side that only their place makes a block of: notes with their markers, a legend, a signature. */
function isText({ region }: Block): boolean {
  if (region.length > MAX_ASIDE_ROWS) return false;
  const rows = region.rows();
  if (hasMarkedHeader(rows) || rows.every(hasSingleCell)) return false;
  if (rows.length === 2 && measureWidth(rows) === 2) return countHeaderLines(region) === 0 || !hasFigures(rows[1]!);
  if (count(rows, ({ cells }) => cells.slice(1).some(isFigure)) > rows.length / 4) return false;
  if (measureWidth(rows) === 2) return isLegend(rows) || areNotes(rows);
  return (
    (rows.length <= MAX_SCRAP_ROWS && hasRemark(rows[0]!)) ||
    ((rows.length <= MAX_SCRAP_ROWS || hasColon(rows[0]!)) && !hasFullHeader(region))
  );
}

/** What a letterhead holds: an address, or some labels with their values. */
function isHeading({ region }: Block): boolean {
  if (region.length > MAX_ASIDE_ROWS) return false;
  const rows = region.rows();
  if (count(rows, hasFigures) > MAX_SCRAP_ROWS) return false;
  if (rows.every(hasSingleCell)) return rows.length <= MAX_ADDRESS_ROWS && !most(rows, hasValues);
  if (arePairs(rows) || most(rows, hasColon)) return true;
  if (hasMarkedHeader(rows) || most(rows, ({ cells }) => count(cells, isFigure) > 1)) return false;
  if (measureWidth(rows) === 2 && rows.length < MAX_SCRAP_ROWS && !most(rows, hasValues)) return true;
  return rows.length <= MAX_ADDRESS_ROWS && !hasFullHeader(region) && !most(rows, hasFigures);
}

/** Figures that nothing names, in one column or far from any table that has names, are someone's workings. */
function withoutWorkings(blocks: Block[]): Block[] {
  const isBare = ({ region }: Block): boolean =>
    region.length < 4 * SAMPLE_ROWS && region.rows().every(({ cells }) => !cells.some(isWord));
  const bare = new Set(blocks.filter(isBare));
  if (bare.size === 0 || bare.size === blocks.length) return blocks;
  const namedIn = createAreaFinder(blocks.filter((block) => !bare.has(block)).map(({ area }) => area));
  const isNear = ({ top, bottom }: Area): boolean =>
    namedIn({
      top: Math.max(0, top - MAX_INTRODUCTION_DISTANCE),
      left: 0,
      bottom: bottom + MAX_INTRODUCTION_DISTANCE,
      right: LAST_INDEX,
    }).length > 0;
  return blocks.filter((block) => !bare.has(block) || (block.area.right > block.area.left && isNear(block.area)));
}

/** Cells that stretch over a large area and fill next to none of it, as a staircase does. */
function isScattered({ region, area }: Block): boolean {
  const { firsts, ends } = region.lines;
  const needed = areaSize(area) / MAX_BLANKS_PER_CELL;
  let cells = 0;
  for (let index = 0; index < region.length && cells < needed; index++) cells += ends[index]! - firsts[index]!;
  return cells < needed;
}

/** Leaves out the blocks that only accompany a table. Where nothing else is, they are the sheet's tables. */
export function withoutAsides(allBlocks: Block[], declared: Area[]): Block[] {
  const blocks = allBlocks.filter((block) => !isScattered(block));
  const solid = blocks.filter((block) => !isScrap(block));
  if (solid.length + declared.length === 0)
    return blocks.filter(({ region }) => region.length === region.sheet.grid.rows.length);
  const candidates = withoutWorkings(solid.filter((block) => !isText(block)));
  const headings = new Set(candidates.filter(isHeading));
  const real = [...declared, ...candidates.filter((block) => !headings.has(block)).map(({ area }) => area)];
  if (real.length === 0) return candidates.length > 0 ? candidates : solid;
  const tablesIn = createAreaFinder(real);
  const introducesTable = ({ area: { bottom, left, right } }: Block): boolean =>
    tablesIn({ top: bottom + 1, left: left - 1, bottom: bottom + MAX_INTRODUCTION_DISTANCE, right: right + 1 }).some(
      ({ top }) => top > bottom,
    );
  return candidates.filter((block) => !(headings.has(block) && introducesTable(block)));
}
