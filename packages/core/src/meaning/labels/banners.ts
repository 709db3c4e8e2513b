import { valueOf } from '@eparse/workbook';
import type { Banner } from '../../table/data';
import type { TableParts } from '../table-parts';
import { hasScale, isUnit } from '../words/units';
import { toLabel } from './label';

/** A unit under the middle one of several periods is theirs all. */
function isUnitOfAll({ numberColumns }: TableParts, header: string[][], row: number, text: string): boolean {
  const isInMiddle = [numberColumns[0], numberColumns.at(-1)].every(
    (column) => column !== undefined && header[row]![column] === '',
  );
  const isOfPeriod = (column: number): boolean => header.some((labels) => /^(?:19|20)\d\d/.test(labels[column]!));
  return isInMiddle && isUnit(text, true) && hasScale(text) && numberColumns.every(isOfPeriod);
}

/**
 * The banners in some rows of the body, with their texts. The first banner of a table stands right under the names of
 * the columns, so it is taken for a header row. It is moved from `header` to the result.
 */
export function takeBanners(table: TableParts, rows: number[], header: string[][]): Banner[] {
  const { cells, body } = table;
  const wanted = new Set(rows);
  const banners: Banner[] = [];
  for (let line = 0; banners.length < rows.length && line < body.length; line++)
    if (wanted.has(body.row(line)))
      banners.push({ row: body.row(line), text: toLabel(valueOf(body.grid, body.firstCell(line))) });

  const last = header.findLastIndex((labels) => labels.some((label) => label !== ''));
  const governsRows = banners.length > 0 && banners[0]!.row > body.row(0) + 1;
  if (last < 1 || !(governsRows || banners.length === 0)) return banners;
  const labels = header[last]!;
  const isOwn = (label: string, column: number): boolean => label !== '' && label !== header[last - 1]![column];
  const texts = new Set(labels.filter((label, column) => column >= cells.headerColumns && isOwn(label, column)));
  // A unit may be typed over two cells, to centre it.
  const text = [...texts].join(' ');
  const isOneText =
    texts.size === 1 || (texts.size === 2 && isUnit(text) && hasScale([...texts][0]!) && !hasScale([...texts][1]!));
  if (!isOneText || !(governsRows || isUnitOfAll(table, header, last, text))) return banners;
  header[last] = labels.map((label) => (texts.has(label) ? '' : label));
  return [{ row: last, text }, ...banners];
}
