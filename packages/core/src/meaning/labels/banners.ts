import { findCell, holdsText } from '@eparse/workbook/internal';
import { areEqualCells } from '../../cell-text/equal-cells';
import type { CellBlock } from '../../table/data';
import { Body } from '../body';
import type { Banner, TableParts } from '../table-parts';
import { LIMITS } from '../weights';
import { hasScale, isUnit } from '../words/units';
import { labelAt } from './label';

/** Whether the columns are periods. They then measure one thing, so a unit over any of them is that of all. */
const arePeriods = ({ numberColumns }: TableParts, header: string[][]): boolean =>
  numberColumns.length > 1 &&
  numberColumns.every((column) => header.some((labels) => /^(?:19|20)\d\d/.test(labels[column]!)));

/** A unit in one cell, or typed over two to centre it: `Million`, `Pounds`. */
function isOneUnit([first, second, ...others]: string[]): boolean {
  if (first === undefined || others.length > 0) return false;
  return second === undefined ? isUnit(first, true) : hasScale(first) && !hasScale(second) && /\p{L}{3}/u.test(second);
}

/** Merged over the columns of numbers, 1000 is their scale under any header. */
const isMergedScale = ({ body, cells, numberColumns }: TableParts, line: number): boolean =>
  body.number(body.firsts[line]!) === 1000 &&
  cells.merges.some(
    ({ top, left, right }) => top === body.gridRows[line] && left === body.left + numberColumns[0]! && right > left,
  );

/** The rows under periods that hold a unit and no label, or only filler for one. Their cells alone may not show it. */
export function findUnitBanners(table: TableParts, header: string[][], fillerRows: number[]): number[] {
  const { body, cells } = table;
  const hasPeriods = arePeriods(table, header);
  const filler = fillerRows.length > 0 ? findCell(body.grid, body.top + fillerRows[0]!, body.left) : -1;
  const rows: number[] = [];
  for (let line = 0; line < body.length - 1; line++) {
    if (body.ends[line] === body.firsts[line]! + 1 && isMergedScale(table, line)) rows.push(body.row(line));
    if (!hasPeriods || !holdsText(body.grid.kinds[body.ends[line]! - 1]!)) continue;
    if (filler < 0 && body.column(body.firstCell(line)) < cells.headerColumns) continue;
    const own = body.cells(line).filter((cell) => filler < 0 || !areEqualCells(body.grid, cell, filler));
    const areWords = own.every((cell) => body.column(cell) >= cells.headerColumns && body.isWord(cell));
    if (areWords && isOneUnit(body.contents(own))) rows.push(body.row(line));
  }
  return rows;
}

function readBanners({ body, cells }: TableParts, rows: number[]): Banner[] {
  const wanted = new Set(rows);
  const banners: Banner[] = [];
  for (let line = 0; banners.length < wanted.size && line < body.length; line++) {
    if (!wanted.has(body.row(line))) continue;
    const overValues = body.cells(line).filter((cell) => body.column(cell) >= cells.headerColumns);
    const texts = (overValues.length > 0 ? overValues : [body.firstCell(line)]).map((cell) => labelAt(body, cell));
    banners.push({ row: body.row(line), text: [...new Set(texts)].join(' ') });
  }
  return banners;
}

/**
 * The banners in some rows of the body, with their texts. The first banner of a table stands right under the names of
 * the columns, so it is taken for a header row. It is moved from `header` to the result.
 */
export function takeBanners(table: TableParts, rows: number[], header: string[][]): Banner[] {
  const { cells, body, numberColumns } = table;
  const banners = readBanners(table, rows);
  const last = header.findLastIndex((labels) => labels.some((label) => label !== ''));
  const governsRows = banners.length > 0 && banners[0]!.row > body.row(0) + 1;
  if (last < 1 || !(governsRows || banners.length === 0)) return banners;
  const labels = header[last]!;
  const isOwn = (label: string, column: number): boolean => label !== '' && label !== header[last - 1]![column];
  const texts = [...new Set(labels.filter((label, column) => column >= cells.headerColumns && isOwn(label, column)))];
  const isInMiddle = labels[numberColumns[0]!] === '' && labels[numberColumns.at(-1)!] === '';
  const isUnitOfAll =
    isInMiddle && isOneUnit(texts) && hasScale(texts[0]!) && (texts.length > 1 || arePeriods(table, header));
  if (!isUnitOfAll && !(governsRows && texts.length === 1)) return banners;
  header[last] = labels.map((label) => (texts.includes(label) ? '' : label));
  return [{ row: last, text: texts.join(' ') }, ...banners];
}

// Report generators pad a layout with rows that hold one word in every cell, in white type. They are as good as blank.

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
    const isBesideLabel = mergedThrough >= row && line > 0 && !body.isWord(body.ends[line - 1]! - 1);
    if (isBesideLabel || body.column(body.firsts[line]!) === 0) rows.push(body.row(line));
  }
  return rows;
}
