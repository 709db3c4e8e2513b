import type { Region } from '../cells/region';
import { hasFigures, hasSingleCell, hasValues, type Row } from '../cells/row';

const isDated = (row: Row): boolean => hasValues(row) || /\d{4}/.test(row.cells[0]!.text);
const countWords = ({ cells }: Row): number => cells[0]!.text.split(/\s+/).length;

/**
 * With no header, the first heading stands where a title would. It is a heading if later ones are set as it is, and
 * either a title stands over it or a total names it.
 *
 *     Income
 *     Fees     | 41
 *     Expenses
 *     Rent     | 37
 */
export function isFirstHeading(region: Region, index: number): boolean {
  if (region.countCells(index) > 1) return false;
  const [row, ...body] = region.rows(index);
  const { text, style, left } = row!.cells[0]!;
  if (hasFigures(row!) || !body[0] || !hasValues(body[0]) || region.gapAbove(index + 1) > 1) return false;
  const isAlike = (other: Row, at: number): boolean =>
    hasSingleCell(other) &&
    other.left === left &&
    other.cells[0]!.style === style &&
    isDated(other) === isDated(row!) &&
    countWords(other) >= countWords(row!) &&
    body.slice(at + 1, at + 3).filter(hasFigures).length === 2;
  const isItsTotal = ({ cells, figures }: Row): boolean =>
    figures > 0 && cells[0]!.text.toLowerCase().endsWith(` ${text.toLowerCase()}`);
  return body.some(isAlike) && (row!.top > region.sheet.grid.bounds!.top || body.some(isItsTotal));
}
