import { valueOf } from '@eparse/workbook';
import type { Banner } from '../../table/data';
import type { TableParts } from '../table-parts';
import { toLabel } from './label';

/**
 * The banners in some rows of the body, with their texts. The first banner of a table stands right under the names of
 * the columns, so it is taken for a header row. It is moved from `header` to the result.
 */
export function takeBanners({ cells, body }: TableParts, rows: number[], header: string[][]): Banner[] {
  const wanted = new Set(rows);
  const banners: Banner[] = [];
  for (let line = 0; banners.length < rows.length && line < body.length; line++)
    if (wanted.has(body.row(line)))
      banners.push({ row: body.row(line), text: toLabel(valueOf(body.grid, body.firstCell(line))) });

  const last = header.findLastIndex((labels) => labels.some((label) => label !== ''));
  const governsRows = banners.length > 0 && banners[0]!.row > body.row(0) + 1;
  if (last < 1 || !governsRows) return banners;
  const labels = header[last]!;
  const isOwn = (label: string, column: number): boolean => label !== '' && label !== header[last - 1]![column];
  const texts = new Set(labels.filter((label, column) => column >= cells.headerColumns && isOwn(label, column)));
  if (texts.size !== 1) return banners;
  const [text] = texts;
  header[last] = labels.map((label) => (label === text ? '' : label));
  return [{ row: last, text: text! }, ...banners];
}
