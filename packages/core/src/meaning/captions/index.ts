import type { Area, Sheet, Value } from '@eparse/workbook';
import { isNumbered } from '../../cell-text/wording';
import { assignCells } from './claims';
import { findFields } from './fields';
import { listLooseCells, type LooseCell } from './loose-cells';
import { chooseTitle } from './title';

export interface TableCaptions {
  /** More than one where the title is broken over several cells. */
  title: LooseCell[];
  /** In reading order. */
  notes: LooseCell[];
  fields: Record<string, Value>;
}

export const NO_CAPTIONS: TableCaptions = { title: [], notes: [], fields: {} };

/** The heading of a sheet stands in its first rows. */
const HEADING_ROWS = 4;

/** A chart's figures often stand far to the right of it, and of its heading. */
function findSheetHeading(unclaimed: LooseCell[], table: Area): LooseCell[] {
  const heading = unclaimed.filter(({ top, type }) => top < HEADING_ROWS && top <= table.top && type === 'word');
  return heading.some(({ text, style }) => style.bold || isNumbered(text)) ? heading : [];
}

/** The title, notes and fields of each table. The cells in the `otherwiseTaken` areas are none of those. */
export function findCaptions(sheet: Sheet, tables: Area[], otherwiseTaken: Area[] = []): TableCaptions[] {
  const cells = tables.length > 0 ? listLooseCells(sheet, [...tables, ...otherwiseTaken]) : [];
  if (cells.length === 0) return tables.map(() => NO_CAPTIONS);
  const assigned = assignCells(tables, cells);
  return tables.map((table) => {
    let own = assigned.get(table)!;
    let title = chooseTitle(
      own.filter(({ top }) => top < table.top),
      tables.length > 1,
    );
    if (title.length === 0 && tables.length === 1) {
      const heading = findSheetHeading(assigned.get(undefined)!, table);
      title = chooseTitle(heading, false);
      if (title.length > 0) own = [...heading, ...own].sort((a, b) => a.cell - b.cell);
    }
    const notes = own.filter((cell) => !title.includes(cell));
    // `Month: March` alone above a table is its title and a field as well.
    const withFields = own.filter((cell) => !title.includes(cell) || (!cell.style.bold && cell.text.length <= 40));
    return { title, notes, fields: findFields(sheet.grid, withFields, table.top) };
  });
}
