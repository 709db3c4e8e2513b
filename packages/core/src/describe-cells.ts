import type { Sheet } from '@eparse/workbook';
import { findTables } from './find-tables';
import type { CellBlock, TableData } from './table/data';
import type { DetectorName } from './table-options';

/**
 * Finishes a table of which only the cells are known, as a reader would have: for records that were stored without
 * their meaning. Its sheet has no name, and holds nothing else.
 */
export function describeCells(cells: CellBlock, detector: DetectorName = 'layout'): TableData {
  const { grid, area, merges, headerRows, headerColumns } = cells;
  const sheet: Sheet = {
    ...{ name: '', index: 0, hidden: false, grid, merges, declaredTables: [] },
    ...{ hiddenRows: [], hiddenColumns: [], frozenRows: 0, frozenColumns: 0 },
  };
  return findTables(sheet, { detector, maxTableArea: Infinity }, [{ area, headerRows, headerColumns }]).tables[0]!;
}
